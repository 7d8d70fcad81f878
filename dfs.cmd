@echo off
rem Runs the dfs command: from lib\dfs.jar in the zip, or in a clone from a jar that is built when it is needed.
rem JAVA_HOME chooses the Java, and JAVA_OPTS adds options, such as -Xmx4g.
setlocal DisableDelayedExpansion
set "DFS_SELF=%~f0"
set "DFS_HOME=%~dp0"
if exist "%DFS_HOME%lib\dfs.jar" goto found
if exist "%DFS_HOME%dfs-cli\pom.xml" goto found

rem Neither is here, so this is a symbolic link, whose target dir shows in brackets.
for /f "tokens=2 delims=[]" %%T in ('dir /al "%DFS_SELF%" 2^>nul ^| find "<SYMLINK>"') do set "DFS_SELF=%%T"
pushd "%DFS_HOME%"
for %%T in ("%DFS_SELF%") do set "DFS_HOME=%%~dpT"
popd

:found
set "DFS_JAVA=java"
if defined JAVA_HOME set "DFS_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%DFS_JAVA%" goto locate
if defined JAVA_HOME goto nojava
where /q java || goto nojava

:locate
set "DFS_JAR=%DFS_HOME%lib\dfs.jar"
if not exist "%DFS_HOME%pom.xml" goto run
set "DFS_JAR=%DFS_HOME%dfs-cli\target\dfs.jar"
pushd "%DFS_HOME%"
if not exist "%DFS_JAR%" goto build
powershell -NoProfile -NonInteractive -Command "$built = (Get-Item dfs-cli/target/dfs.jar).LastWriteTimeUtc; $sources = @(Get-Item pom.xml, */pom.xml) + @(Get-Item */src/main | Get-ChildItem -Recurse); if ($sources | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 1 }" <nul >nul 2>&1
if not errorlevel 1 goto built

:build
if not exist dfs-cli\target mkdir dfs-cli\target
if exist "%DFS_JAR%" del "%DFS_JAR%"
call mvn -B -q -Dquick -DskipTests -Dmaven.test.skip -DjarOnly -pl dfs-cli -am package <nul >dfs-cli\target\dfs.log 2>&1
if not errorlevel 1 goto built
popd
echo dfs: the build failed; see "%DFS_HOME%dfs-cli\target\dfs.log" 1>&2
exit /b 2

:built
popd

:run
"%DFS_JAVA%" %JAVA_OPTS% -jar "%DFS_JAR%" %*
exit /b %ERRORLEVEL%

:nojava
echo dfs: cannot run "%DFS_JAVA%"; install Java 17 or later, or set JAVA_HOME to it 1>&2
exit /b 2
