// The few glibc symbols that Debian's libstdc++ and libgcc need, so that .NET's musl build can run without Alpine.
// Only check-platforms.sh uses this.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <link.h>
#include <locale.h>
#include <stdlib.h>
#include <time.h>

char __libc_single_threaded;
unsigned __cpu_model[4];

int __cpu_indicator_init(void) { return 0; }

int __cxa_thread_atexit_impl(void (*destructor)(void *), void *object, void *library) { return 0; }

unsigned arc4random(void) { return random(); }

size_t __strftime_l(char *text, size_t room, const char *format, const struct tm *time, locale_t locale)
{
    return strftime_l(text, room, format, time, locale);
}

// libstdc++ 14 needs these three as well. .NET never converts a 128-bit float.
// From glibc 2.38 on, the header renames strtoul itself to __isoc23_strtoul, so musl's function needs another name here.
unsigned long musl_strtoul(const char *text, char **end, int base) __asm__("strtoul");

unsigned long __isoc23_strtoul(const char *text, char **end, int base) { return musl_strtoul(text, end, base); }

int strfromf128(char *text, size_t room, const char *format, _Float128 value) { abort(); }

_Float128 strtof128(const char *text, char **end) { abort(); }

// The unwinder asks for the tables of the library that holds an address.
static int find_tables(struct dl_phdr_info *library, size_t size, void *data)
{
    struct dl_find_object *found = data;
    int holds_address = 0;
    for (int i = 0; i < library->dlpi_phnum; i++)
    {
        const ElfW(Phdr) *segment = &library->dlpi_phdr[i];
        char *start = (char *)(library->dlpi_addr + segment->p_vaddr);
        char *address = found->dlfo_map_start;
        holds_address |= segment->p_type == PT_LOAD && address >= start && address < start + segment->p_memsz;
        found->dlfo_eh_frame = segment->p_type == PT_GNU_EH_FRAME ? start : found->dlfo_eh_frame;
    }

    return holds_address;
}

int _dl_find_object(void *address, struct dl_find_object *found)
{
    found->dlfo_map_start = address;
    return dl_iterate_phdr(find_tables, found) ? 0 : -1;
}
