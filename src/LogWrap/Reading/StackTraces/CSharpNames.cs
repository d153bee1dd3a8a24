namespace LogWrap.Reading;

/// <summary>Writes the runtime's names for methods and types as a C# programmer knows them.</summary>
internal static class CSharpNames
{
    private const string Constructor = ".ctor";
    private const string StaticConstructor = ".cctor";

    // No compiler nests its own names deeper than this.
    private const int MaxNesting = 4;

    /// <summary>Appends <c>Type.Method</c>.</summary>
    /// <param name="name">The method.</param>
    /// <param name="typeStart">How much of its type's name is left off.</param>
    /// <param name="suffix">What follows its parameters in the frame.</param>
    /// <param name="output">Where it goes.</param>
    public static void AppendMethod(MethodName name, int typeStart, ReadOnlySpan<char> suffix, ref CharBuffer output)
    {
        // F# marks the module of its start-up code with a dollar, and that code's method with an at.
        ReadOnlySpan<char> type = name.Type[typeStart..].TrimStart('$');
        if (name.Member is Constructor or StaticConstructor)
        {
            output.Append(name.Member is Constructor ? "new " : "static ");
            AppendGeneric(type, ref output);
        }
        else
        {
            AppendGeneric(type, ref output);
            output.Append(type.IsEmpty ? "" : ".");
            AppendMember(name.Member.TrimEnd('@'), name.ShortType, MaxNesting, ref output);
        }

        output.Append(name.IsClosure || suffix is ['+', '(', ..] ? ".lambda" : "");
        AppendLocalFunction(suffix, ref output);
    }

    /// <summary>Appends a frame's parameters in parentheses, each a type and perhaps a name.</summary>
    public static void AppendParameters(FrameSignature signature, ref CharBuffer output)
    {
        output.Append('(');
        output.Append(signature.IsDemystified ? signature.Parameters : []);
        for (ReadOnlySpan<char> rest = signature.IsDemystified ? [] : signature.Parameters; !rest.IsEmpty;)
        {
            int comma = Brackets.IndexOutside(rest, ',');
            AppendParameter(comma < 0 ? rest : rest[..comma], ref output);
            output.Append(comma < 0 ? "" : ", ");
            rest = comma < 0 ? [] : rest[(comma + 1)..].TrimStart(' ');
        }

        output.Append(')');
    }

    // Demystifier writes one as +Name(parameters), which is also how the runtime marks an iterator.
    private static void AppendLocalFunction(ReadOnlySpan<char> suffix, ref CharBuffer output)
    {
        if (suffix is ['+', ..] && suffix.IndexOf('(') is > 1 and int open && suffix[1..open] is not "MoveNext")
        {
            output.Append('.');
            output.Append(suffix[1..open]);
        }
    }

    private static void AppendParameter(ReadOnlySpan<char> parameter, ref CharBuffer output)
    {
        int space = Brackets.IndexOutside(parameter, ' ');
        ReadOnlySpan<char> type = space < 0 ? parameter : parameter[..space];
        ReadOnlySpan<char> name = parameter[type.Length..];
        output.Append(type is [.., '&'] || name is " ByRef" ? "ref " : "");

        // Mono and crash reports give the namespace too.
        type = DottedName.LastPart(type).TrimEnd('&');
        ReadOnlySpan<char> element = type.TrimEnd("[,]*");
        element = element.ContainsAny('[', '<') ? type : element;
        AppendGeneric(KeywordFor(element) ?? element, ref output);
        output.Append(type[element.Length..]);
        output.Append(name is " ByRef" ? [] : name);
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

        // An explicit implementation's name has its interface before it, with dashes or dots.
        ReadOnlySpan<char> outer = member[1..close];
        int own = outer is ['<', ..] or "-ctor" or "-cctor" or ['.', ..] ? 0 : outer.LastIndexOfAny('-', '.') + 1;
        AppendMember(outer[own..], type, depth - 1, ref output);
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
        else if (member.StartsWith("_Lambda$"))
        {
            output.Append("lambda");
        }
        else if (member is ['g' or 's', 'e', 't', '_', _, ..])
        {
            output.Append(member["get_".Length..]);
            output.Append('.');
            output.Append(member[.."get".Length]);
        }
        else
        {
            member = member.IndexOf("[[") is > 0 and int arguments ? member[..arguments] : member;
            Span<char> name = output.Extend(member.Length);
            member.CopyTo(name);
            name.Replace('[', '<');
            name.Replace(']', '>');
        }
    }

    /// <summary>
    /// The runtime says only how many type arguments there are, as in <c>List`1</c>, or names each with its assembly.
    /// </summary>
    private static void AppendGeneric(ReadOnlySpan<char> type, ref CharBuffer output)
    {
        int last = DottedName.LastPartStart(type);
        int tick = type[last..].IndexOf('`') is >= 0 and int found ? last + found : type.Length;
        if (type[tick..] is not ['`', >= '1' and <= '9' and char arity, .. [] or ['[' or '<', ..]])
        {
            output.Append(type);
            return;
        }

        output.Append(type[..tick]);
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
