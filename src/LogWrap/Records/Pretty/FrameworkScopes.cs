namespace LogWrap.Records;

/// <summary>
/// Recognises the scopes that ASP.NET Core and activity tracking add to every record of a request. A trace tag stands
/// for them, so Pretty shows them only for errors and for records with no tag.
/// </summary>
internal static class FrameworkScopes
{
    // A scope is the framework's if it starts with Start, contains Middle, and has no more than MaxSpaces spaces.
    private static readonly (string Start, string Middle, int MaxSpaces)[] Shapes =
    [
        ("SpanId:", ", TraceId:", 4),
        ("TraceId:", ", ParentId:", 3),
        ("ConnectionId:0H", "", 0),
        ("TransportConnectionId:", "", 0),
        ("RequestPath:", " RequestId:", 1),
    ];

    /// <summary>Whether a value comes from one of the framework's scopes. Kestrel's ids start with 0H.</summary>
    public static bool Adds(RecordValues values, int index) => values.All[index].Name.Span switch
    {
        "TraceId" or "SpanId" or "ParentId" or "TransportConnectionId" => true,
        "ConnectionId" or "RequestId" => values.All[index].Text is ['0', 'H', ..],
        "RequestPath" => values.IndexOf("RequestId") >= 0,
        "ActionId" or "ActionName" => values.IndexOf("ActionId") >= 0 && values.IndexOf("ActionName") >= 0,
        _ => false,
    };

    /// <summary>Appends a row such as <c>=&gt; outer =&gt; inner</c>, with the program's own scopes first.</summary>
    public static void AppendRow(RecordBuilder record, ReadOnlySpan<string> scopes, bool showsFrameworkScopes)
    {
        int rowStart = record.Position;
        Append(record, scopes, rowStart, ofFramework: false);
        Append(record, showsFrameworkScopes ? scopes : [], rowStart, ofFramework: true);
        if (record.Position > rowStart)
        {
            record.AppendLine();
        }
    }

    private static void Append(RecordBuilder record, ReadOnlySpan<string> scopes, int rowStart, bool ofFramework)
    {
        foreach (string scope in scopes)
        {
            if (IsOfFramework(scope) == ofFramework)
            {
                record.AppendLayout(record.Position == rowStart ? "=> " : " => ");
                record.AppendText(scope);
            }
        }
    }

    private static bool IsOfFramework(ReadOnlySpan<char> scope)
    {
        int spaces = scope.Count(' ');
        foreach ((string start, string middle, int maxSpaces) in Shapes)
        {
            if (spaces <= maxSpaces && scope.StartsWith(start) && scope.Contains(middle, StringComparison.Ordinal))
            {
                return true;
            }
        }

        // MVC's scope is the action's name, such as "Shop.OrdersController.Post (Shop)".
        int controller = scope.IndexOf("Controller.");
        return spaces == 1 && scope is [.., ')'] && controller > 0 && scope[..controller].Contains('.');
    }
}
