/* Makes each system call, well and badly, in an empty directory. The structures are the kernel's own. */

#include <asm/ioctls.h>
#include <asm/stat.h>
#include <asm/termbits.h>
#include <asm/unistd.h>
#include <linux/fcntl.h>
#include <linux/mman.h>
#include <linux/stat.h>
#include <linux/sysinfo.h>

#include "support.h"

static char buffer[4096];

static void files(void) {
    static struct stat64 status;
    static struct statx extended;
    static u64 position;
    SHOW(sys(__NR_read, 0, buffer, 100)), print(buffer);
    SHOW(sys(__NR_read, 0, buffer, 100));
    SHOW(sys(__NR_write, 1, 16, 1));
    SHOW(sys(__NR_write, 2, "error", 5));
    SHOW(sys(__NR_ioctl, 1, TCGETS, buffer));
    SHOW(sys(__NR__llseek, 1, 0, 0, &position, 1));
    SHOW(sys(__NR_open, "", O_RDONLY));
    SHOW(sys(__NR_mkdir, "d", 0700));
    SHOW(sys(__NR_mkdir, "d", 0700));
    SHOW(sys(__NR_chdir, "d"));
    SHOW(buffer[sys(__NR_getcwd, buffer, sizeof buffer) - 2]);
    SHOW(sys(__NR_getcwd, buffer, 2));
    int file = sys(__NR_open, "f", O_RDWR | O_CREAT | O_EXCL, 0600);
    SHOW(sys(__NR_open, "f", O_RDWR | O_CREAT | O_EXCL, 0600));
    SHOW(sys(__NR_open, "f", O_DIRECTORY));
    SHOW(sys(__NR_write, file, "abcdef", 6));
    SHOW(sys(__NR__llseek, file, -1, -2, &position, 2)), SHOW(position);
    SHOW(sys(__NR_read, file, buffer, 9)), SHOW(buffer[0]);
    SHOW(sys(__NR_write, sys(__NR_open, "f", O_WRONLY | O_APPEND), "g", 1));
    SHOW(sys(__NR_write, sys(__NR_open, "f", O_RDONLY | O_CREAT, 0600), "g", 1));
    SHOW(sys(__NR_fstat64, file, &status)), SHOW(status.st_size), SHOW(status.st_mode), SHOW(status.st_mtime > 1e9);
    SHOW(sys(__NR_statx, file, "", AT_EMPTY_PATH, STATX_BASIC_STATS, &extended)), SHOW(extended.stx_size);
    SHOW(sys(__NR_close, file));
    SHOW(sys(__NR_close, file));
    SHOW(sys(__NR_rename, "f", "longer"));
    SHOW(sys(__NR_chdir, "longer"));
    SHOW(sys(__NR_chdir, ".."));
    SHOW(sys(__NR_stat64, "d", &status)), SHOW(status.st_mode & 0170777);
    SHOW(sys(__NR_statx, AT_FDCWD, "d/longer", 0, STATX_BASIC_STATS, &extended)), SHOW(extended.stx_mode);
    int directory = sys(__NR_open, "d", O_DIRECTORY);
    SHOW(sys(__NR_read, directory, buffer, 1));
    SHOW(sys(__NR_getdents64, directory, buffer, 8));
    int length = sys(__NR_getdents64, directory, buffer, sizeof buffer);
    for (int at = 0; at < length; at += *(unsigned short *)(buffer + at + 16))
        if (buffer[at + 19] != '.') show(buffer + at + 19, length);
    SHOW(sys(__NR_getdents64, directory, buffer, sizeof buffer));
    SHOW(sys(__NR_rmdir, "d"));
    SHOW(sys(__NR_access, "d/longer", 6));
    SHOW(sys(__NR_unlink, "d/longer"));
    SHOW(sys(__NR_access, "d/longer", 0));
    SHOW(sys(__NR_rmdir, "d"));
}

static void memory(void) {
    int flags = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE;
    volatile char *area = (char *)sys(__NR_mmap2, 0, 1 << 30, PROT_READ | PROT_WRITE, flags, -1);
    area[0] = area[4096] = area[(1 << 30) - 1] = 7;
    SHOW(sys(__NR_madvise, area, 4096, MADV_DONTNEED)), SHOW(area[0]), SHOW(area[4096]);
    SHOW(sys(__NR_mmap, area + 4096, 1, PROT_READ, flags | MAP_FIXED, -1) - (int)area), SHOW(area[4096]);
    SHOW(sys(__NR_mmap, 0, 0, PROT_READ, flags, -1));
    SHOW(sys(__NR_mmap, 0, 0xf8000000, PROT_READ, flags, -1));
    SHOW(sys(__NR_mprotect, area + 1, 4096, PROT_NONE));
    SHOW(sys(__NR_munmap, area, 1 << 30));
    SHOW(sys(__NR_write, 1, area, 1));
}

static void information(void) {
    static struct sysinfo machine;
    static u32 words[4];
    SHOW(sys(__NR_sysinfo, &machine)), SHOW(machine.totalram > 0 && machine.mem_unit > 0);
    SHOW(sys(__NR_ugetrlimit, 3, words)), SHOW(words[0] > 0);
    SHOW(sys(__NR_getpid) > 0);
    SHOW(sys(__NR_gettimeofday, words)), SHOW(words[0] > 1e9 && words[1] < 1e6);
    SHOW(sys(__NR_clock_gettime, 2, words)), SHOW(words[0] < 1e6 && words[1] < 1e9);
    SHOW(sys(__NR_clock_gettime64, 0, words)), SHOW(words[0] == 0 && words[1] > 1e9);
    SHOW(sys(__NR_getrandom, words, 16)), SHOW(words[0] || words[2]);
    SHOW(sys(9999));
}

int start(char **stack) {
    SHOW(stack[0]), SHOW((u32)stack % 16), print(stack[2]), SHOW(stack[3]), print(stack[4]), SHOW(stack[5]);
    for (u32 *entry = (u32 *)stack + 6; entry[0]; entry += 2)
        if (entry[0] == 6) SHOW(entry[1]);
    files(), memory(), information();
    return 259;
}
