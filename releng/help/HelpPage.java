import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Turns the user guide into the plug-in's help page: {@code HelpPage GUIDE.md PAGE.html}. */
public final class HelpPage extends AbstractVisitor {
    private static final String TEMPLATE = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><title>Steinwire User Guide</title>
            <style>
            body { font-family: sans-serif; line-height: 1.45; max-width: 60em; margin: 1em; }
            img { max-width: 100%%; }
            table { border-collapse: collapse; }
            th, td { border: 1px solid #bbb; padding: 0.25em 0.6em; text-align: left; }
            </style></head><body>
            %s</body></html>
            """;

    private final List<String> pictures = new ArrayList<>();

    private HelpPage() {}

    public static void main(String[] args) throws IOException {
        Path guide = Path.of(args[0]);
        Path page = Path.of(args[1]);
        List<Extension> extensions = List.of(TablesExtension.create(), HeadingAnchorExtension.create());
        Node document = Parser.builder().extensions(extensions).build().parse(Files.readString(guide));
        HelpPage visitor = new HelpPage();
        document.accept(visitor);

        String body = HtmlRenderer.builder().extensions(extensions).build().render(document);
        Files.createDirectories(page.getParent());
        Files.writeString(page, TEMPLATE.formatted(body));
        // For a computer with no browser.
        Files.copy(guide, page.resolveSibling(guide.getFileName()), StandardCopyOption.REPLACE_EXISTING);
        for (String picture : visitor.pictures) {
            Path copy = page.resolveSibling(picture);
            Files.createDirectories(copy.getParent());
            Files.copy(guide.resolveSibling(picture), copy, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    @Override
    public void visit(Image image) {
        pictures.add(image.getDestination());
    }

    /** The other pages of the manual are not in the help, so a link to one keeps only its text. */
    @Override
    public void visit(Link link) {
        if (link.getDestination().contains(".md")) {
            while (link.getFirstChild() != null) {
                link.insertBefore(link.getFirstChild());
            }
            link.unlink();
        }
    }
}
