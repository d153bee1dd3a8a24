namespace LogWrap.Records;

/// <summary>SimpleConsole's four-letter names for the levels, which Pretty uses too.</summary>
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
