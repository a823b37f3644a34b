@echo off
rem Starts the Steinwire command. JAVA_HOME chooses the Java, and JAVA_OPTS is passed to it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:FreqInlineSize=50 -XX:NewRatio=1 -XX:InitialRAMPercentage=10 -XX:MaxRAMPercentage=75 %JAVA_OPTS% -cp "%~dp0..\lib\*" org.steinwire.cli.Main %*
exit /b %ERRORLEVEL%
