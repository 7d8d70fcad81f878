@echo off
rem Runs the dfs command: from lib\dfs.jar in the zip, or in a clone from a jar that is built when it is needed.
rem JAVA_HOME chooses the Java, and JAVA_OPTS adds options, such as -Xmx4g.
rem DFS_CACHE is the folder for what makes Java start faster, or "off".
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
rem Java starts faster from an archive of its classes. The shell script dfs does the same, and gives the reasons.
set "DFS_SHARED="
if not defined DFS_CACHE if defined LOCALAPPDATA set "DFS_CACHE=%LOCALAPPDATA%\dfs4j"
if not defined DFS_CACHE goto start
if "%DFS_CACHE%"=="off" goto start
set "DFS_FLAGS=-Xlog:disable -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote"
set "DFS_FLAGS=%DFS_FLAGS% -XX:ArchiveRelocationMode=0 -XX:-UsePerfData"
set "DFS_FLAGS=%DFS_FLAGS% -XX:Tier3InvocationThreshold=1000 -XX:Tier3MinInvocationThreshold=500 -XX:Tier3CompileThreshold=5000"
set "DFS_FLAGS=%DFS_FLAGS% -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=5 -XX:Tier4CompileThreshold=100000"
set "DFS_FLAGS=%DFS_FLAGS% -XX:Tier3BackEdgeThreshold=8000 -XX:Tier4BackEdgeThreshold=5000000 -XX:-UseCountedLoopSafepoints"
set "DFS_FLAGS=%DFS_FLAGS% -XX:-SuperWordLoopUnrollAnalysis"
set "DFS_EXE=%DFS_JAVA%"
if not defined JAVA_HOME for %%F in (java.exe) do set "DFS_EXE=%%~$PATH:F"
for %%F in ("%DFS_JAR%") do set "DFS_KEY=%%~zF-%%~tF"
for %%F in ("%DFS_EXE%") do set "DFS_KEY=%DFS_KEY%-%%~zF-%%~tF"
set "DFS_KEY=%DFS_KEY:/=%"
set "DFS_KEY=%DFS_KEY::=%"
set "DFS_FOLDER=%DFS_CACHE%\%DFS_HOME::=%"
set "DFS_ARCHIVE=%DFS_FOLDER%dfs-%DFS_KEY: =%.jsa"
if not exist "%DFS_ARCHIVE%" call :archive <nul >nul 2>&1
if not exist "%DFS_ARCHIVE%" goto start
for %%F in ("%DFS_ARCHIVE%") do if "%%~zF"=="0" goto start
set DFS_SHARED=%DFS_FLAGS% "-XX:SharedArchiveFile=%DFS_ARCHIVE%"

:start
"%DFS_JAVA%" %DFS_SHARED% %JAVA_OPTS% -cp "%DFS_JAR%" io.dfs4j.cli.Main %*
exit /b %ERRORLEVEL%

:archive
rem Only one launcher can make this folder.
set "DFS_WORK=%DFS_ARCHIVE%.new"
mkdir "%DFS_WORK%"
if errorlevel 1 exit /b
del /f /q "%DFS_FOLDER%dfs-*.jsa"
type nul >"%DFS_ARCHIVE%"
"%DFS_JAVA%" %DFS_FLAGS% -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=%DFS_WORK%\classes" -cp "%DFS_JAR%" io.dfs4j.cli.Rehearsal "%DFS_WORK%"
if not "%ERRORLEVEL%"=="0" goto tidy
"%DFS_JAVA%" -Xshare:dump "-XX:SharedClassListFile=%DFS_WORK%\classes" "-XX:SharedArchiveFile=%DFS_WORK%\new" -cp "%DFS_JAR%"
if "%ERRORLEVEL%"=="0" move /y "%DFS_WORK%\new" "%DFS_ARCHIVE%"

:tidy
rmdir /s /q "%DFS_WORK%"
exit /b

:nojava
echo dfs: cannot run "%DFS_JAVA%"; install Java 17 or later, or set JAVA_HOME to it 1>&2
exit /b 2
