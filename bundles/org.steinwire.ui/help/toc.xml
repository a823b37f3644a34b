<?xml version="1.0" encoding="UTF-8"?>
<toc label="Steinwire" topic="help/user-guide.html">
  <topic label="User Guide" href="help/user-guide.html"/>
</toc>
