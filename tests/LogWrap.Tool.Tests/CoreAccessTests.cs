using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Tests;

/// <summary>The tool can see all of the core's internals, so a test has to keep it to those that are meant for it.</summary>
public class CoreAccessTests
{
    private static readonly Assembly Tool = typeof(Entry).Assembly;
    private static readonly Assembly Core = typeof(TextWrap).Assembly;

    [Fact]
    public void The_tool_uses_only_the_viewer_classes_and_the_types_that_they_take()
    {
        using var file = new PEReader(File.OpenRead(Tool.Location));
        MetadataReader metadata = file.GetMetadataReader();

        IEnumerable<string> internalTypes =
            from handle in metadata.TypeReferences
            let type = Tool.ManifestModule.ResolveType(MetadataTokens.GetToken(handle))
            where type.Assembly == Core && !type.IsVisible
            select type.Name;
        Assert.Equal(["LogText", "MatchFinder", "PrettyHeader", "SourceLabel", "ViewerOutput"], internalTypes.Order(StringComparer.Ordinal));

        // A member of a generic type cannot be resolved by itself, and the core has no public one with members.
        IEnumerable<string> internalMembersOfPublicTypes =
            from handle in metadata.MemberReferences
            where metadata.GetMemberReference(handle).Parent.Kind == HandleKind.TypeReference
            let member = Tool.ManifestModule.ResolveMember(MetadataTokens.GetToken(handle))
            where member.Module.Assembly == Core && member.DeclaringType!.IsVisible
            where member is MethodBase { IsPublic: false } or FieldInfo { IsPublic: false }
            select $"{member.DeclaringType}.{member.Name}";
        Assert.Empty(internalMembersOfPublicTypes);
    }
}
