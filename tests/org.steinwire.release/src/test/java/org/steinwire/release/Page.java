package org.steinwire.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.parser.Parser;

/** A page of the manual, with its code blocks and links. */
final class Page extends AbstractVisitor {
    private final Path file;
    private final List<FencedCodeBlock> blocks = new ArrayList<>();
    private final List<String> links = new ArrayList<>();

    private Page(Path file) {
        this.file = file;
    }

    static Page named(String name) throws IOException {
        Page page = new Page(Checkout.CURRENT.root().resolve(name));
        Parser.builder().build().parse(page.text()).accept(page);
        return page;
    }

    /** The README and every page under docs. */
    static List<String> names() throws IOException {
        Stream<String> docs =
                Folders.names(Checkout.CURRENT.root().resolve("docs")).stream().filter(name -> name.endsWith(".md"));
        return Stream.concat(Stream.of("README.md"), docs.map(name -> "docs/" + name))
                .toList();
    }

    Path file() {
        return file;
    }

    String text() throws IOException {
        return Files.readString(file);
    }

    List<String> blocks(String language) {
        return blocks.stream()
                .filter(block -> language.equals(block.getInfo()))
                .map(FencedCodeBlock::getLiteral)
                .toList();
    }

    List<String> links() {
        return links;
    }

    @Override
    public void visit(FencedCodeBlock block) {
        blocks.add(block);
    }

    @Override
    public void visit(Link link) {
        links.add(link.getDestination());
        visitChildren(link);
    }

    @Override
    public void visit(Image image) {
        links.add(image.getDestination());
    }
}
