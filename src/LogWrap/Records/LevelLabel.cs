namespace LogWrap.Records;

/// <summary>The four-letter level names of Microsoft's SimpleConsole formatter, which Pretty also uses.</summary>
internal static class LevelLabel
{
    public static string Of(RecordLevel level) => level switch
    {
        RecordLevel.Trace => "trce",
        RecordLevel.Debug => "dbug",
        RecordLevel.Information => "info",
        RecordLevel.Warning => "warn",
        RecordLevel.Error => "fail",
        RecordLevel.Critical => "crit",
        _ => level.ToString(),
    };
}
