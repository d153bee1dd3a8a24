using LogWrap.Reading;

namespace LogWrap.Records;

/// <summary>A checked copy of <see cref="PrettyOptions"/>, which later changes to the options do not affect.</summary>
internal sealed class PrettySettings
{
    private readonly bool _showsTime;
    private readonly CategoryStyle _category;

    /// <param name="options">The user's options.</param>
    /// <param name="theme">The styles that the options' colours override, or null for the default styles.</param>
    /// <exception cref="ArgumentException">An option is not valid.</exception>
    public PrettySettings(PrettyOptions options, Palette? theme = null)
    {
        Check(Enum.IsDefined(options.Category), nameof(options.Category), options.Category, "Short, Full or Hidden");
        Check(options.MaxMessageRows is null or > 0, nameof(MaxMessageRows), options.MaxMessageRows, "1 or more");
        (_showsTime, ShowsTraceTag, _category) = (options.ShowTime, options.ShowTraceTag, options.Category);
        (FoldsStackTraces, LaysOutValues) = (!options.FullStackTraces, !options.InlineValues);
        MaxMessageRows = options.MaxMessageRows;
        Show = NamesIn(options.Show, nameof(Show), IsValueName, "CorrelationId");
        Hide = NamesIn(options.Hide, nameof(Hide), IsValueName, "MachineName");
        Libraries = NamesIn(options.Libraries, nameof(Libraries), IsNamespace, "Acme.Data");
        try
        {
            Palette = PaletteParser.ApplyVariable(PaletteParser.Apply(options.Colors, theme ?? Palette.Default));
        }
        catch (FormatException error)
        {
            throw new ArgumentException($"PrettyOptions:Colors {error.Message}", error);
        }
    }

    public static PrettySettings Default => field ??= new(new PrettyOptions());

    public bool ShowsTraceTag { get; }

    public bool FoldsStackTraces { get; }

    public bool LaysOutValues { get; }

    public int? MaxMessageRows { get; }

    public string[] Show { get; }

    public string[] Hide { get; }

    public string[] Libraries { get; }

    public Palette Palette { get; }

    public static bool IsValueName(string name) => name.Length > 0 && name.AsSpan().IndexOfAny("{},") < 0;

    public static bool IsNamespace(string name) =>
        name is [not '.', ..] && name.All(c => char.IsLetterOrDigit(c) || c is '.' or '_');

    /// <summary>Returns the header as it is shown, without the hidden fields and with the category shortened.</summary>
    public PrettyHeader Adjust(in PrettyHeader header) => header with
    {
        Time = _showsTime ? header.Time : null,
        TimeText = _showsTime ? header.TimeText : null,
        Tag = ShowsTraceTag ? header.Tag : null,
        OmitsTagColumn = !ShowsTraceTag,
        Category = _category switch
        {
            CategoryStyle.Short => CategoryName.Shorten(header.Category ?? ""),
            CategoryStyle.Full => header.Category,
            _ => null,
        },
    };

    private static string[] NamesIn(IList<string>? names, string key, Func<string, bool> isValid, string example)
    {
        foreach (string? name in names ?? [])
        {
            Check(name is not null && isValid(name), key, name, $"a list of names such as {example}");
        }

        return [.. names ?? []];
    }

    private static void Check(bool isValid, string key, object? value, string expected)
    {
        if (!isValid)
        {
            throw new ArgumentException($"PrettyOptions:{key} must be {expected}, but was '{value}'.");
        }
    }
}
