/* System calls and printing, without a C library. */

typedef unsigned u32;
typedef unsigned long long u64;

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define sys(...) sys_(__VA_ARGS__, 0, 0, 0, 0, 0, 0)
#define sys_(n, a, b, c, d, e, f, ...) system_call(n, (u32)(a), (u32)(b), (u32)(c), (u32)(d), (u32)(e), (u32)(f))
#define SHOW(expression) show(#expression, (u32)(expression))

int system_call(int number, u32, u32, u32, u32, u32, u32);
asm(".text\n"
    "system_call: mr 0,3; mr 3,4; mr 4,5; mr 5,6; mr 6,7; mr 7,8; mr 8,9; sc; bnslr; neg 3,3; blr\n"
    ".globl _start\n"
    "_start: mr 3,1; stwu 1,-16(1); bl start; li 0,234; sc");

static void print(const char *text) {
    u32 length = 0;
    while (text[length]) length++;
    sys(4, 1, text, length);
}

static void show(const char *label, u32 value) {
    static char digits[] = " = 00000000\n";
    for (int i = 0; i < 8; i++) digits[3 + i] = "0123456789abcdef"[value >> (28 - 4 * i) & 15];
    print(label);
    print(digits);
}
