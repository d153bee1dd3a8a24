namespace LogWrap.Reading;

/// <summary>Writes the runtime's names for methods and types as a C# programmer knows them.</summary>
internal static class CSharpNames
{
    private const string Constructor = ".ctor";
    private const string StaticConstructor = ".cctor";

    // No compiler nests its own names deeper than this.
    private const int DeepestNesting = 4;

    /// <summary>
    /// The namespace of a frame's method, as far as its text tells: nested types look like part of it.
    /// </summary>
    public static ReadOnlySpan<char> NamespaceOf(ReadOnlySpan<char> method)
    {
        Split(method, out ReadOnlySpan<char> rest, out _, out _);
        return rest;
    }

    /// <summary>Appends <c>Type.Method</c>, without the namespace.</summary>
    public static void AppendMethod(ReadOnlySpan<char> method, ref CharBuffer output)
    {
        Split(method, out _, out ReadOnlySpan<char> type, out ReadOnlySpan<char> member);
        if (member is Constructor or StaticConstructor)
        {
            output.Append(member is Constructor ? "new " : "static ");
            AppendGeneric(type, ref output);
            return;
        }

        if (!type.IsEmpty)
        {
            AppendGeneric(type, ref output);
            output.Append('.');
        }

        AppendMember(member, type, DeepestNesting, ref output);
    }

    /// <summary>Appends a frame's parameters, each a type and perhaps a name.</summary>
    public static void AppendParameters(ReadOnlySpan<char> parameters, ref CharBuffer output)
    {
        while (!parameters.IsEmpty)
        {
            int comma = parameters.IndexOf(", ");
            ReadOnlySpan<char> parameter = comma < 0 ? parameters : parameters[..comma];
            int space = parameter.IndexOf(' ');
            int typeLength = space < 0 ? parameter.Length : space;
            AppendType(parameter[..typeLength], ref output);
            output.Append(parameter[typeLength..]);
            output.Append(comma < 0 ? "" : ", ");
            parameters = comma < 0 ? [] : parameters[(comma + 2)..];
        }
    }

    private static void Split(
        ReadOnlySpan<char> method,
        out ReadOnlySpan<char> rest,
        out ReadOnlySpan<char> type,
        out ReadOnlySpan<char> member)
    {
        rest = method;
        member = TakeLast(ref rest);
        type = TakeLast(ref rest);

        // A state machine's type bears its method's name, and a closure's only stands in for the type around it.
        if (member is "MoveNext" && type is ['<', not '>', ..])
        {
            member = type;
        }

        while (type is ['<', ..])
        {
            type = TakeLast(ref rest);
        }

        // An explicit implementation is named after its interface, which follows the type that has it.
        int system = rest.EndsWith(".System") ? rest.Length - ".System".Length : rest.LastIndexOf(".System.");
        if (system > 0 && type is ['I', >= 'A' and <= 'Z', ..])
        {
            rest = rest[..system];
            type = TakeLast(ref rest);
        }
    }

    /// <summary>Takes what follows the last dot that is not inside brackets.</summary>
    private static ReadOnlySpan<char> TakeLast(scoped ref ReadOnlySpan<char> name)
    {
        int start = name.Length;
        for (int depth = 0; start > 0 && (depth > 0 || name[start - 1] != '.'); start--)
        {
            depth += name[start - 1] is '>' or ']' ? 1 : name[start - 1] is '<' or '[' ? -1 : 0;
        }

        // A constructor's name starts with a dot of its own.
        start -= name[..start].EndsWith("..") ? 1 : 0;
        ReadOnlySpan<char> last = name[start..];
        name = name[..Math.Max(0, start - 1)];
        return last;
    }

    /// <summary>The compiler's own members are <c>&lt;Method&gt;</c> and a letter for their kind.</summary>
    private static void AppendMember(
        ReadOnlySpan<char> member, ReadOnlySpan<char> type, int depth, ref CharBuffer output)
    {
        int close = member is ['<', ..] && depth > 0 ? member.LastIndexOf('>') : -1;
        if (close < 2)
        {
            AppendPlainMember(member, type, ref output);
            return;
        }

        AppendMember(member[1..close], type, depth - 1, ref output);
        ReadOnlySpan<char> kind = member[(close + 1)..];
        if (kind.StartsWith("b__"))
        {
            output.Append(".lambda");
        }
        else if (kind.StartsWith("g__") && kind.IndexOf('|') is > 0 and int bar)
        {
            output.Append('.');
            output.Append(kind["g__".Length..bar]);
        }
    }

    private static void AppendPlainMember(ReadOnlySpan<char> member, ReadOnlySpan<char> type, ref CharBuffer output)
    {
        if (member is Constructor or StaticConstructor or "-ctor" or "-cctor")
        {
            output.Append(type.IndexOf('`') is > 0 and int arity ? type[..arity] : type);
        }
        else if (member is ['g' or 's', 'e', 't', '_', _, ..])
        {
            output.Append(member["get_".Length..]);
            output.Append('.');
            output.Append(member[.."get".Length]);
        }
        else
        {
            Span<char> name = output.Extend(member.Length);
            member.CopyTo(name);
            name.Replace('[', '<');
            name.Replace(']', '>');
        }
    }

    private static void AppendType(ReadOnlySpan<char> type, ref CharBuffer output)
    {
        if (type is [_, .., '&'])
        {
            output.Append("ref ");
            type = type[..^1];
        }

        int suffix = type.IndexOfAny('[', '*') is > 0 and int found ? found : type.Length;
        AppendGeneric(KeywordFor(type[..suffix]) ?? type[..suffix], ref output);
        output.Append(type[suffix..]);
    }

    /// <summary>The text holds only how many type arguments there are, as in <c>List`1</c>.</summary>
    private static void AppendGeneric(ReadOnlySpan<char> type, ref CharBuffer output)
    {
        if (type is not [.., '`', >= '1' and <= '9' and char arity])
        {
            output.Append(type);
            return;
        }

        output.Append(type[..^2]);
        for (char argument = '1'; argument <= arity; argument++)
        {
            output.Append(argument == '1' ? "<T" : ",T");
            output.Append(arity == '1' ? [] : [argument]);
        }

        output.Append('>');
    }

    private static string? KeywordFor(ReadOnlySpan<char> type) => type switch
    {
        "Boolean" => "bool",
        "Byte" => "byte",
        "SByte" => "sbyte",
        "Char" => "char",
        "Int16" => "short",
        "UInt16" => "ushort",
        "Int32" => "int",
        "UInt32" => "uint",
        "Int64" => "long",
        "UInt64" => "ulong",
        "IntPtr" => "nint",
        "UIntPtr" => "nuint",
        "Single" => "float",
        "Double" => "double",
        "Decimal" => "decimal",
        "String" => "string",
        "Object" => "object",
        "Void" => "void",
        _ => null,
    };
}
