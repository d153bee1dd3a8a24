namespace LogWrap.Terminal.Tests.Harness;

[AttributeUsage(AttributeTargets.Method)]
internal sealed class ReaderFactAttribute : FactAttribute
{
    public ReaderFactAttribute() => Skip = Reader.SkipReason;
}

[AttributeUsage(AttributeTargets.Method)]
internal sealed class ReaderTheoryAttribute : TheoryAttribute
{
    public ReaderTheoryAttribute() => Skip = Reader.SkipReason;
}
