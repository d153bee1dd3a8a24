namespace LogWrap.Terminal.Tests.Harness;

/// <summary>A theory that starts programs with no controlling terminal, even if the tests themselves have one.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class SetsidTheoryAttribute : TheoryAttribute
{
    public SetsidTheoryAttribute() => Skip = Programs.IsInstalled("setsid") ? null : "util-linux's setsid is not installed.";
}
