/* Overflows a stack into its guard and reads the fault's context. Only `SA_NODEFER` lets a handler run twice. */

#include <asm/signal.h>
#include <asm/siginfo.h>
#include <asm/ucontext.h>
#include <asm/unistd.h>
#include <linux/mman.h>

#include "support.h"

static char alternate[16384];
static u32 guard, faults;
extern char push[];

void overflow(u32 stack);
asm(".text\n"
    "overflow: mr 1,3; li 30,1234; mtctr 30; mtcr 30; mtlr 30; stw 30,-8(1); stw 30,-4(1); lfd 5,-8(1)\n"
    "push: stwu 1,-32(1); b push");

static void handler(int signal, siginfo_t *info, struct ucontext *context);

static void install(u32 flags) {
    u32 action[5] = {(u32)handler, SA_SIGINFO | SA_ONSTACK | flags}, old[5];
    SHOW(sys(__NR_rt_sigaction, SIGSEGV, action, old, 8)), SHOW(old[0]);
}

static void handler(int signal, siginfo_t *info, struct ucontext *context) {
    u32 *saved = context->uc_regs->mc_gregs;
    SHOW(signal), SHOW(info->si_signo), SHOW(info->si_code > 0), SHOW(info->si_addr - guard);
    SHOW(context->uc_regs == &context->uc_mcontext), SHOW((u32)((char *)&saved - alternate) < sizeof alternate);
    SHOW(saved[1] - guard), SHOW(saved[30]), SHOW(saved[PT_NIP] - (u32)push), SHOW(saved[PT_CTR]), SHOW(saved[PT_LNK]);
    SHOW(saved[PT_CCR]), SHOW(((u32 *)context->uc_regs->mc_fregs)[11]);
    if (++faults == 1) install(0), sys(__NR_munmap, guard, 4096);
    overflow(guard + 65536);
}

int start(void) {
    stack_t stack = {alternate, 0, sizeof alternate};
    guard = sys(__NR_mmap2, 0, 65536, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1);
    SHOW(sys(__NR_mprotect, guard, 4096, PROT_NONE));
    SHOW(sys(__NR_sigaltstack, &stack));
    install(SA_NODEFER);
    overflow(guard + 65536);
    return 0;
}
