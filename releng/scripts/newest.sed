# Turns the stock IDE's POMs, target and product into those of the newest Eclipse.
/<module>/{
  /org\.steinwire\.(target|ide)</!d
}
/<executionEnvironment>/d
/<dependency><groupId>org\.eclipse\.(platform|emf|ecf)</s|<version>[^<]+<|<version>RELEASE<|

# That release draws its icons with a later JSVG, which needs a service loader mediator.
/<artifactId>jsvg</{
  s|<version>[^<]+<|<version>2.1.0<|
  a\
<dependency><groupId>org.apache.aries.spifly</groupId><artifactId>org.apache.aries.spifly.dynamic.framework.extension</artifactId><version>1.3.7</version><type>jar</type></dependency>
}
