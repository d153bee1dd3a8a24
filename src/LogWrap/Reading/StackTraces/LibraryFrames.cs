namespace LogWrap.Reading;

/// <summary>What a frame's name says about whose it is, and what it does there.</summary>
internal static class LibraryFrames
{
    private const string FSharpStartUp = "<StartupCode$";
    private const string Runtime = "System";

    // The runtime's own frames that have no namespace.
    private static readonly string[] RuntimeStarts =
        ["Interop.", "Interop+", "lambda_method", "DynamicClass.", "InvokeStub_", "CallSite.Target"];

    /// <summary>Whether a frame is in one of some namespaces, or is the runtime's.</summary>
    public static bool IsIn(FrameLine frame, IReadOnlyList<string> namespaces)
    {
        ReadOnlySpan<char> method = frame.Signature.Method;

        // An F# program's top-level code is start-up code too, but has its location.
        if (method.StartsWith(FSharpStartUp))
        {
            return frame.Path.IsEmpty || method[FSharpStartUp.Length..].StartsWith("FSharp-");
        }

        method = HasLostSystem(frame) ? Runtime + "." : method;
        for (int i = 0; i < namespaces.Count; i++)
        {
            ReadOnlySpan<char> name = namespaces[i].AsSpan().TrimEnd('.');
            if (method.StartsWith(name) && method[name.Length..] is ['.' or '+', ..])
            {
                return true;
            }
        }

        return IsRuntimes(method);
    }

    public static bool IsAwaiter(MethodName name) =>
        name.ShortType.Contains("Awaiter", StringComparison.Ordinal)
        || name.ShortType.Contains("MethodBuilder", StringComparison.Ordinal) && name.ShortType.StartsWith("Async")
        || name.ShortType is "ExceptionDispatchInfo"
        || name.Member is "GetResult";

    public static bool IsThrowHelper(MethodName name) =>
        name.Member.StartsWith("Throw") || name.Member.Contains("g__Throw", StringComparison.Ordinal)
        || name.ShortType.Contains("ThrowHelper", StringComparison.Ordinal);

    /// <summary>The first parts of a frame's namespace, which are enough to name its library.</summary>
    public static ReadOnlySpan<char> LibraryOf(FrameLine frame)
    {
        const int MaxParts = 3;
        ReadOnlySpan<char> method = frame.Signature.Method;
        if (method.StartsWith(FSharpStartUp) || IsRuntimes(method) || HasLostSystem(frame))
        {
            return method[0] == '<' ? "Microsoft.FSharp" : Runtime;
        }

        var name = MethodName.Of(frame.Signature);
        return FirstParts(name.Namespace.IsEmpty ? name.Type : name.Namespace, MaxParts);
    }

    /// <summary>The parts that two libraries' names start with, or none if that says only who made them.</summary>
    public static ReadOnlySpan<char> Shared(ReadOnlySpan<char> first, ReadOnlySpan<char> second)
    {
        int length = first.CommonPrefixLength(second);
        bool endsPart = first[length..] is [] or ['.', ..] && second[length..] is [] or ['.', ..];
        ReadOnlySpan<char> shared = first[..(endsPart ? length : Math.Max(0, first[..length].LastIndexOf('.')))];
        return shared is Runtime or "Microsoft" && !first.SequenceEqual(second) ? [] : shared;
    }

    private static ReadOnlySpan<char> FirstParts(ReadOnlySpan<char> name, int count)
    {
        for (int index = 0; index < name.Length; index++)
        {
            if (name[index] is '+' or '`' or '<' || (name[index] == '.' && --count == 0))
            {
                return name[..index].TrimEnd('.');
            }
        }

        return name;
    }

    private static bool IsRuntimes(ReadOnlySpan<char> method)
    {
        foreach (string start in RuntimeStarts)
        {
            if (method.StartsWith(start))
            {
                return true;
            }
        }

        return false;
    }

    // Ben.Demystifier leaves the namespace System out. Any other type with none may be the program's.
    private static bool HasLostSystem(FrameLine frame) =>
        frame.Signature.IsDemystified && MethodName.Of(frame.Signature) is { Namespace: [] } name
        && name.Type is [>= 'a' and <= 'z', ..] or "Number" or "ThrowHelper" or "Convert" or "Enum" or "Guid"
            or "Array" or "Uri" or "DateTime" or "DateTimeParse" or "Activator" or "RuntimeType"
            or "RuntimeMethodHandle" or "ArgumentException" or "ArgumentNullException";
}
