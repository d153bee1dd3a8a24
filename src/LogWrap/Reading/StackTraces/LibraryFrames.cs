namespace LogWrap.Reading;

/// <summary>Works out from a frame's name which library it belongs to, and whether it is only a helper.</summary>
internal static class LibraryFrames
{
    private const string FSharpStartUp = "<StartupCode$";
    private const string SystemNamespace = "System";

    // These prefixes identify the runtime's own frames that have no namespace.
    private static readonly string[] RuntimePrefixes =
        ["Interop.", "Interop+", "lambda_method", "DynamicClass.", "InvokeStub_", "CallSite.Target"];

    /// <summary>Whether a frame is in one of the given namespaces, or belongs to the runtime.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool IsIn(FrameLine frame, IReadOnlyList<string> namespaces)
    {
        ReadOnlySpan<char> method = frame.Signature.Method;

        // An F# program's own top-level code is also named as start-up code, but its frames have a source location.
        if (method.StartsWith(FSharpStartUp))
        {
            return frame.Path.IsEmpty || method[FSharpStartUp.Length..].StartsWith("FSharp-");
        }

        method = OmitsSystemNamespace(frame) ? SystemNamespace + "." : method;
        for (int i = 0; i < namespaces.Count; i++)
        {
            ReadOnlySpan<char> name = namespaces[i].AsSpan().TrimEnd('.');
            if (method.StartsWith(name) && method[name.Length..] is ['.' or '+', ..])
            {
                return true;
            }
        }

        return HasRuntimePrefix(method);
    }

    public static bool IsAwaiter(MethodName name) =>
        name.ShortType.Contains("Awaiter", StringComparison.Ordinal)
        || name.ShortType.Contains("MethodBuilder", StringComparison.Ordinal) && name.ShortType.StartsWith("Async")
        || name.ShortType is "ExceptionDispatchInfo"
        || name.Member is "GetResult";

    public static bool IsThrowHelper(MethodName name) =>
        name.Member.StartsWith("Throw") || name.Member.Contains("g__Throw", StringComparison.Ordinal)
        || name.ShortType.Contains("ThrowHelper", StringComparison.Ordinal);

    /// <summary>Returns the first few parts of a frame's namespace, which are enough to name its library.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ReadOnlySpan<char> LibraryOf(FrameLine frame)
    {
        const int MaxParts = 3;
        ReadOnlySpan<char> method = frame.Signature.Method;
        if (method.StartsWith(FSharpStartUp) || HasRuntimePrefix(method) || OmitsSystemNamespace(frame))
        {
            return method[0] == '<' ? "Microsoft.FSharp" : SystemNamespace;
        }

        var name = MethodName.Of(frame.Signature);
        return FirstParts(name.Namespace.IsEmpty ? name.Type : name.Namespace, MaxParts);
    }

    /// <summary>Returns the leading parts that two library names share, unless that is only a vendor's name.</summary>
    /// <remarks>The result is empty if different names share only <c>System</c> or <c>Microsoft</c>.</remarks>
    public static ReadOnlySpan<char> CommonPrefix(ReadOnlySpan<char> first, ReadOnlySpan<char> second)
    {
        int length = first.CommonPrefixLength(second);
        bool endsPart = first[length..] is [] or ['.', ..] && second[length..] is [] or ['.', ..];
        ReadOnlySpan<char> shared = first[..(endsPart ? length : Math.Max(0, first[..length].LastIndexOf('.')))];
        return shared is SystemNamespace or "Microsoft" && !first.SequenceEqual(second) ? [] : shared;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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

    private static bool HasRuntimePrefix(ReadOnlySpan<char> method)
    {
        foreach (string prefix in RuntimePrefixes)
        {
            if (method.StartsWith(prefix))
            {
                return true;
            }
        }

        return false;
    }

    // Ben.Demystifier omits the namespace System. Only known types count, as the others may be the program's own.
    private static bool OmitsSystemNamespace(FrameLine frame) =>
        frame.Signature.IsDemystified && MethodName.Of(frame.Signature) is { Namespace: [] } name
        && name.Type is [>= 'a' and <= 'z', ..] or "Number" or "ThrowHelper" or "Convert" or "Enum" or "Guid"
            or "Array" or "Uri" or "DateTime" or "DateTimeParse" or "Activator" or "RuntimeType"
            or "RuntimeMethodHandle" or "ArgumentException" or "ArgumentNullException";
}
