@echo off
rem Starts the Steinwire command. JAVA_HOME chooses the Java, and JAVA_OPTS is passed to it.
setlocal
set "ERRORLEVEL="
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java"
"%JAVA%" "@%~dp0..\lib\java.options" %JAVA_OPTS% -cp "%~dp0..\lib\*" org.steinwire.cli.Main %*

rem Java's own failures exit with 1, so the command says "over budget" with 10.
if %ERRORLEVEL% equ 0 exit /b 0
if %ERRORLEVEL% equ 10 exit /b 1
if %ERRORLEVEL% equ 2 exit /b 2
echo steinwire: Java failed, for the cause above. The command needs Java 17 or later, and options that suit it. 1>&2
"%JAVA%" -version 1>&2
exit /b 2
