using LogWrap.Wrapping;

namespace LogWrap.Tests.Wrapping;

public class PrintableAsciiTests
{
    [Fact]
    public void One_other_character_is_found_at_any_place_in_any_length()
    {
        for (int length = 0; length <= 270; length++)
        {
            char[] text = [.. Enumerable.Range(0, length).Select(i => (char)(' ' + i % 95))];
            char[] copy = new char[length];
            Assert.True(PrintableAscii.IsAll(text) && PrintableAscii.Copy(text, copy));
            Assert.Equal(new string(text), new string(copy));

            for (int index = 0; index < length; index++)
            {
                foreach (char other in "\0\u001F\u007F\u0141\uFFFF")
                {
                    text[index] = other;
                    Assert.False(PrintableAscii.IsAll(text) || PrintableAscii.Copy(text, copy));
                }

                text[index] = 'a';
            }
        }
    }
}
