using System.Runtime.Versioning;

namespace LogWrap.Terminal.Tests;

/// <summary>Runs the real <c>dotnet watch</c>, which reads the program's output through a pipe to learn its address.</summary>
[UnsupportedOSPlatform("windows")]
public class DotnetWatchTests
{
    private const int Columns = 44;

    // The second run finds the project built.
    [TmuxFact]
    public void Rows_are_wrapped_to_the_terminal_and_the_browser_opens()
    {
        using var project = new Scratch();
        WriteWebProject(project);
        Watch(project, pretty: false, "      Application started. Press Ctrl+C to", "      Now listening");
        File.Delete(project["opened"]);
        Watch(project, pretty: true, "info Hosting.Lifetime: Application started.", "  Now listening");
    }

    private static void Watch(Scratch project, bool pretty, string started, string listening)
    {
        using var tmux = new Tmux(Columns, 50);
        tmux.Type($"cd '{project.Folder}'; Logging__Console__FormatterOptions__Pretty={pretty} MSBUILDDISABLENODEREUSE=1 DOTNET_WATCH_BROWSER_PATH=$PWD/browser dotnet watch");
        try
        {
            tmux.Expect(() => Assert.Matches(@"^http://127\.0\.0\.1:[1-9]\d*", File.ReadAllText(project["opened"])));
            tmux.Expect(() => Assert.Contains(started, tmux.History));
            Assert.Contains(tmux.History, line => line.StartsWith(listening + " on: http://127.0.0.1:", StringComparison.Ordinal));
        }
        finally
        {
            tmux.Press("C-c");
            tmux.WaitForPrompt();
        }
    }

    private static void WriteWebProject(Scratch project)
    {
        string built = Path.GetDirectoryName(Programs.Probe)!;
        File.WriteAllText(project["web.csproj"], $"""
            <Project Sdk="Microsoft.NET.Sdk.Web">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <UseSharedCompilation>false</UseSharedCompilation>
              </PropertyGroup>
              <ItemGroup>
                <Reference Include="{built}/LogWrap.dll;{built}/LogWrap.Extensions.Logging.dll" />
              </ItemGroup>
            </Project>
            """);
        File.WriteAllText(project["Program.cs"], """
            var builder = WebApplication.CreateBuilder(args);
            builder.Logging.AddWrappedConsole();
            builder.Build().Run();
            """);
        Directory.CreateDirectory(project["Properties"]);
        File.WriteAllText(project["Properties/launchSettings.json"], """
            { "profiles": { "http": { "commandName": "Project", "launchBrowser": true, "applicationUrl": "http://127.0.0.1:0" } } }
            """);
        File.WriteAllText(project["browser"], $"#!/bin/sh\necho \"$1\" >'{project["opened"]}'\n");
        File.SetUnixFileMode(project["browser"], UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
    }
}
