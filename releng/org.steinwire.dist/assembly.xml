<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>cli</id>
  <formats>
    <format>dir</format>
    <format>zip</format>
  </formats>
  <files>
    <file><source>scripts/steinwire</source><outputDirectory>bin</outputDirectory><fileMode>0755</fileMode></file>
    <file><source>scripts/steinwire.cmd</source><outputDirectory>bin</outputDirectory><lineEnding>crlf</lineEnding></file>
    <file><source>scripts/java.options</source><outputDirectory>lib</outputDirectory></file>
    <file><source>target/classes.list</source><outputDirectory>lib</outputDirectory></file>
    <file><source>target/steinwire.bash</source><outputDirectory>completion</outputDirectory></file>
    <file><source>../../features/org.steinwire.feature/THIRD-PARTY.txt</source></file>
    <file><source>../../docs/commands.md</source></file>
    <file><source>../../docs/formats.md</source></file>
  </files>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <useProjectArtifact>false</useProjectArtifact>
    </dependencySet>
  </dependencySets>
</assembly>
