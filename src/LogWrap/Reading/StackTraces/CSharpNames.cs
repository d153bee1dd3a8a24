using LogWrap.Buffers;

namespace LogWrap.Reading;

/// <summary>Rewrites the runtime's names for methods and types as they would appear in C# source.</summary>
internal static class CSharpNames
{
    private const string Constructor = ".ctor";
    private const string StaticConstructor = ".cctor";

    // No compiler nests its generated names, such as <<Save>b__0>d, deeper than this.
    private const int MaxNesting = 4;

    /// <summary>
    /// Appends <c>Type.Method</c>, without the first <paramref name="typeStart"/> characters of the type's name.
    /// <paramref name="suffix"/> is the frame's <see cref="FrameLine.Suffix"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AppendMethod(MethodName name, int typeStart, ReadOnlySpan<char> suffix, ref CharBuffer output)
    {
        // F# puts "$" before the name of its start-up module, and "@" after the name of the start-up method.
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

    /// <summary>Appends a frame's parameter list as C#: <c>(Int32&amp; id)</c> becomes <c>(ref int id)</c>.</summary>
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

    // Ben.Demystifier writes a local function as "+Name(parameters)". The runtime's "+MoveNext()" marks an iterator.
    private static void AppendLocalFunction(ReadOnlySpan<char> suffix, ref CharBuffer output)
    {
        int open = suffix is ['+', ..] ? suffix.IndexOf('(') : -1;
        if (open > 1 && suffix[1..open] is not "MoveNext")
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

        // Mono and the runtime's crash reports include the type's namespace, which is dropped here.
        type = DottedName.LastPart(type).TrimEnd('&');
        ReadOnlySpan<char> element = type.TrimEnd("[,]*");
        element = element.ContainsAny('[', '<') ? type : element;
        AppendGeneric(KeywordFor(element) ?? element, ref output);
        output.Append(type[element.Length..]);
        output.Append(name is " ByRef" ? [] : name);
    }

    // Decodes compiler-generated names: <Save>b__0 becomes Save.lambda, and <Save>g__Check|0_0 becomes Save.Check.
    private static void AppendMember(
        ReadOnlySpan<char> member, ReadOnlySpan<char> type, int depth, ref CharBuffer output)
    {
        int close = member is ['<', ..] && depth > 0 ? member.LastIndexOf('>') : -1;
        if (close < 2)
        {
            AppendPlainMember(member, type, ref output);
            return;
        }

        // An explicit interface implementation starts with the interface's name, separated by dashes or dots.
        ReadOnlySpan<char> outer = member[1..close];
        int nameStart = outer is ['<', ..] or "-ctor" or "-cctor" or ['.', ..] ? 0 : outer.LastIndexOfAny('-', '.') + 1;
        AppendMember(outer[nameStart..], type, depth - 1, ref output);
        ReadOnlySpan<char> kind = member[(close + 1)..];
        if (kind.StartsWith("b__"))
        {
            output.Append(".lambda");
        }
        else if (kind.StartsWith("g__") && kind.Contains('|'))
        {
            output.Append('.');
            output.Append(kind["g__".Length..kind.IndexOf('|')]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AppendPlainMember(ReadOnlySpan<char> member, ReadOnlySpan<char> type, ref CharBuffer output)
    {
        if (member is Constructor or StaticConstructor or "-ctor" or "-cctor")
        {
            output.Append(type.Before(type.IndexOf('`')));
        }
        else if (member.StartsWith("_Lambda$"))
        {
            output.Append("lambda");
        }
        else if (MethodName.NamesAccessor(member))
        {
            // An indexer is compiled to a property named Item, or Chars for a string.
            ReadOnlySpan<char> property = member["get_".Length..];
            output.Append(property is "Item" or "Chars" ? "this[]" : property);
            output.Append(member[0] == 's' ? ".set" : "");
        }
        else
        {
            int arguments = member.IndexOf("[[");
            member = arguments > 0 ? member[..arguments] : member;
            Span<char> name = output.Extend(member.Length);
            member.CopyTo(name);
            name.Replace('[', '<');
            name.Replace(']', '>');
        }
    }

    // Writes List`1 as List<T>. The runtime gives either just the number of type arguments, or each argument with its
    // assembly, as in List`1[[System.Int32, ...]].
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AppendGeneric(ReadOnlySpan<char> type, ref CharBuffer output)
    {
        int last = DottedName.LastPartStart(type);
        int found = type[last..].IndexOf('`');
        int tick = found >= 0 ? last + found : type.Length;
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
