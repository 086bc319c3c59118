/* Runs each instruction on awkward operands, and prints a hash of all that it may have changed. */

#include "support.h"

static const u32 integers[] = {0, 1, 2, 7, 31, 32, 33, 63, 64, 0x80, 0x7fff, 0x8000, 0xffff, 0x10000, 0x12345678,
                               0x7fffffff, 0x80000000, 0x80000001, 0xdeadbeef, 0xfffffff8, 0xfffffffe, 0xffffffff};
static const union { u64 bits; double value; } doubles[] = {
    {0}, {1ull << 63}, {1}, {.value = 1}, {.value = -1.5}, {.value = 2.5}, {.value = 0.1}, {.value = -1e308},
    {.value = 1e-40}, {.value = 2147483647.5}, {.value = -2147483648.9}, {.value = 1e20}, {0x7ffull << 52},
    {0xfffull << 52}, {0x7ff8000012345678}, {0xfff0100000000001}};
static const union { u32 bits; float value; } singles[] = {
    {0}, {1u << 31}, {3}, {.value = 1}, {.value = -0.1f}, {.value = 3e38f}, {.value = 16777215}, {0x7f800000}};

static u32 hash;
static void mix(u32 word) { hash = (hash ^ word) * 0x9e3779b1, hash ^= hash >> 15; }
static void mix_double(double value) {
    union { double value; u32 words[2]; } u = {value};
    mix(u.words[0]), mix(u.words[1]);
}

#define EACH(i, array) for (u32 i = 0; i < COUNT(array); i++)
#define CLOBBERS "xer", "ctr", "lr", "cr0", "cr1", "cr2", "cr3", "cr4", "cr5", "cr6", "cr7", "memory"

/* A case is a function. %0 is the result, and %1 and %2 are the operands; %2 also fills the condition register. */
#define CASE(runner, type, constraint, text) { \
    type body(type a, type b, type c, u32 *state) { \
        asm volatile("mtxer %4; mtcr %3\n" text "\nmfxer %4; mfcr %3" \
                     : "+" constraint(c), "+" constraint(a), "+" constraint(b), "+r"(state[0]), "+r"(state[1]) : : CLOBBERS); \
        return c; \
    } \
    hash = 0, runner(body), show(text, hash); }

static void on_integers(u32 body(u32, u32, u32, u32 *)) {
    EACH(i, integers) EACH(j, integers) for (u32 flags = 0; flags < 8; flags++) {
        u32 state[] = {integers[j], flags << 29};
        mix(body(integers[i], integers[j], 0xa5a5a5a5, state)), mix(state[0]), mix(state[1]);
    }
}

#define ON_FLOATS(name, array) static void name(double body(double, double, double, u32 *)) { \
    EACH(i, array) EACH(j, array) EACH(k, array) { \
        u32 state[] = {0, 0}; \
        mix_double(body(array[i].value, array[j].value, array[k].value, state)), mix(state[0]); \
    } }
ON_FLOATS(on_doubles, doubles)
ON_FLOATS(on_singles, singles)

/* Here %1 points into a buffer and %2 is a small index. */
static void on_memory(u32 body(u32, u32, u32, u32 *)) {
    EACH(i, integers) for (u32 index = 0; index < 8; index++) {
        static u32 buffer[16];
        u32 state[] = {0, 0};
        EACH(j, buffer) buffer[j] = integers[(i + 5 * j) % COUNT(integers)];
        mix(body((u32)(buffer + 4), index, integers[i], state));
        EACH(j, buffer) mix(buffer[j]);
    }
}

#define INT(text) CASE(on_integers, u32, "b", text)
#define DOT(op, operands) INT(op " " operands) INT(op ". " operands)
#define ARITH(op, operands) DOT(op, operands) DOT(op "o", operands)
#define IMM(op) INT(op " %0,%1,0") INT(op " %0,%1,1") INT(op " %0,%1,0x7fff")
#define SIGNED(op) IMM(op) INT(op " %0,%1,-1") INT(op " %0,%1,-0x8000")
#define UNSIGNED(op) IMM(op) INT(op " %0,%1,0x8001")
#define BRANCH(op) INT("mtctr %1; " op " 1f; li %0,0; 1: mfctr %1; add %0,%0,%1")
#define TO_LR(op) INT("mtctr %1; bl 2f; li %0,1; b 1f; 2: " op "; li %0,0; 1:")
#define MEM(text) CASE(on_memory, u32, "b", text "; xor %0,%0,%1")
#define FORMS(before, op, r, after) MEM(before op " " r ",-3(%1)" after) MEM(before op "u " r ",6(%1)" after) \
    MEM(before op "x " r ",%1,%2" after) MEM(before op "ux " r ",%1,%2" after) MEM(before op "x " r ",0,%1" after)
#define DOUBLE(text) CASE(on_doubles, double, "d", text)
#define BOTH(op, operands) DOUBLE(op " " operands) CASE(on_singles, double, "d", op "s " operands)
#define LOW_WORD "; stwu 1,-16(1); stfd %0,8(1); stw %3,8(1); lfd %0,8(1); addi 1,1,16"
#define RRR "%0,%1,%2"
#define RR "%0,%1"

int start(void) {
    ARITH("add", RRR) ARITH("addc", RRR) ARITH("adde", RRR) ARITH("addze", RR) ARITH("addme", RR) ARITH("neg", RR)
    ARITH("subf", RRR) ARITH("subfc", RRR) ARITH("subfe", RRR) ARITH("subfze", RR) ARITH("subfme", RR)
    ARITH("mullw", RRR) ARITH("divw", RRR) ARITH("divwu", RRR) DOT("mulhw", RRR) DOT("mulhwu", RRR)
    SIGNED("addi") SIGNED("addis") SIGNED("addic") SIGNED("addic.") SIGNED("subfic") SIGNED("mulli")
    DOT("and", RRR) DOT("andc", RRR) DOT("or", RRR) DOT("orc", RRR) DOT("xor", RRR) DOT("nand", RRR) DOT("nor", RRR)
    DOT("eqv", RRR) DOT("extsb", RR) DOT("extsh", RR) DOT("cntlzw", RR) DOT("slw", RRR) DOT("srw", RRR) DOT("sraw", RRR)
    UNSIGNED("ori") UNSIGNED("oris") UNSIGNED("xori") UNSIGNED("xoris") UNSIGNED("andi.") UNSIGNED("andis.")
    DOT("srawi", RR ",0") DOT("srawi", RR ",3") DOT("srawi", RR ",31")
    DOT("rlwinm", RR ",0,0,31") DOT("rlwinm", RR ",5,9,20") DOT("rlwinm", RR ",31,20,9") DOT("rlwinm", RR ",1,8,7")
    DOT("rlwnm", RRR ",3,29") DOT("rlwimi", RR ",7,4,4") DOT("rlwimi", RR ",16,28,3")

    INT("cmpw %1,%2") INT("cmplw 7,%1,%2") INT("cmpwi 3,%1,-2") INT("cmplwi 5,%1,0x8000")
    INT("crand 1,30,31") INT("cror 5,30,31") INT("crxor 9,30,31") INT("crnand 2,30,31") INT("crnor 31,30,31")
    INT("creqv 0,30,31") INT("crandc 7,30,31") INT("crorc 20,30,31") INT("mcrf 2,7") INT("mcrxr 3") INT("mtcrf 0x61,%1")
    INT("mtlr %1; mflr %0") INT("tw 4,1,%1; sync; isync; dcbt 0,%1")
    BRANCH("blt") BRANCH("bne 7,") BRANCH("bso+ 7,") BRANCH("bdnz") BRANCH("bdz") BRANCH("bdnzt 31,") BRANCH("bdzf 30,")
    BRANCH("bgtl 7,") BRANCH("bcl 20,31,") TO_LR("beqlr 7") TO_LR("bdnzlr") TO_LR("blrl") TO_LR("mflr %1; mtctr %1; bnectrl 7")

    FORMS("", "lbz", "%0", "") FORMS("", "lhz", "%0", "") FORMS("", "lha", "%0", "") FORMS("", "lwz", "%0", "")
    FORMS("", "stb", "%0", "") FORMS("", "sth", "%0", "") FORMS("", "stw", "%0", "")
    MEM("lhbrx " RRR) MEM("lwbrx " RRR) MEM("sthbrx " RRR) MEM("stwbrx " RRR) MEM("lfd 0,0(%1); stfiwx 0,%1,%2")
    FORMS("", "lfs", "0", "; stfd 0,16(%1)") FORMS("", "lfd", "0", "; stfd 0,16(%1)")
    FORMS("lfs 0,16(%1); ", "stfs", "0", "") FORMS("lfd 0,16(%1); ", "stfd", "0", "")
    MEM("stwu 1,-32(1); stmw 30,8(1); lmw 30,0(%1); stmw 30,12(%1); lmw 30,8(1); addi 1,1,32")

    BOTH("fadd", RRR) BOTH("fsub", RRR) BOTH("fmul", RRR) BOTH("fdiv", RRR)
    BOTH("fmadd", RRR ",%0") BOTH("fmsub", RRR ",%0") BOTH("fnmadd", RRR ",%0") BOTH("fnmsub", RRR ",%0")
    DOUBLE("fmr " RR) DOUBLE("fneg " RR) DOUBLE("fabs " RR) DOUBLE("fnabs " RR) DOUBLE("frsp " RR) DOUBLE("fsel " RRR ",%0")
    DOUBLE("fctiw " RR LOW_WORD) DOUBLE("fctiwz " RR LOW_WORD) DOUBLE("fcmpu 6,%1,%2") DOUBLE("fcmpo 0,%1,%2")
    DOUBLE("stwu 1,-16(1); stfs %1,8(1); lfs %0,8(1); addi 1,1,16")
    return 0;
}
