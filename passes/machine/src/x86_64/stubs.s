# What the kernel cannot say in its own language. Arguments are in rax, rbx, rdi, rsi, rbp, r8 and so on; rcx and xmm15
# hold nothing that lasts. A stub mentions only the stubs after it.

"minicaml:start":
    mov     rax, rsp
    call    Start.start
    ud2

Stub.run:                               # (stack top, function)
    mov     rsp, rax
    push    offset Stub.bottom
    jmp     rbx

Stub.bottom:
    ud2

Stub.system_call:                       # (number, six arguments)
    mov     rdx, rsi
    mov     rsi, rdi
    mov     rdi, rbx
    mov     r10, rbp
    syscall
    ret

Stub.copy:                              # (source, target, bytes), which do not overlap
    mov     rcx, rdi
    mov     rsi, rax
    mov     rdi, rbx
    rep movsb
    ret

Stub.fill:                              # (word, first address, bytes)
    mov     rcx, rdi
    shr     rcx, 3
    mov     rdi, rbx
    rep stosq
    ret

Stub.signal:                            # rsi is the siginfo_t *, rdx the ucontext_t *
    mov     rax, qword ptr [rsi+16]     # si_addr
    mov     rbx, qword ptr [rdx+168]    # REG_RIP
    mov     rdi, qword ptr [rdx+160]    # REG_RSP
    xor     esi, esi
    jmp     Fault.caught

Stub.raise:                             # (exception)
    mov     rbx, qword ptr [rsp]
    lea     rdi, [rsp+8]
    jmp     Unwind.raise

Stub.resume:                            # (exception, handler, frame)
    mov     rsp, rdi
    jmp     rbx

Stub.barrier:
    mov     rcx, qword ptr [Frames.planted]
    sub     rcx, 8
    mov     qword ptr [Frames.planted], rcx
    jmp     qword ptr [rcx]

Stub.remember:                          # the address is in rcx
    cmp     rcx, offset Heap.nursery+0x4000000
    jae     1f
    cmp     rcx, offset Heap.nursery
    jb      1f
    ret
1:  mov     qword ptr [Stub.saved], rax
    mov     rax, qword ptr [rcx]        # a young object there has had the address remembered
    sub     rax, offset Heap.nursery+1
    test    rax, -0x3ffffff
    jne     3f
    mov     rax, qword ptr [Stub.saved]
    ret
3:  mov     rax, qword ptr [Remembered.next]
    mov     qword ptr [rax], rcx
    add     rax, 8
    mov     qword ptr [Remembered.next], rax
    cmp     rax, qword ptr [Remembered.limit]
    mov     rax, qword ptr [Stub.saved]
    jae     2f
    ret
2:  mov     ecx, offset Remembered.full
    jmp     Stub.aside

Stub.collect:
    mov     ecx, offset Collector.refill
    jmp     Stub.aside

Stub.aside:                             # calls rcx on the collector's stack, and keeps every register
    mov     qword ptr [Stub.stack_end-8], rsp
    mov     esp, offset Stub.stack_end-8
    push    rcx
    call    Stub.save
    mov     rdi, rcx
    pop     rcx
    mov     rbx, qword ptr [rsp]
    mov     rax, qword ptr [rbx]
    add     rbx, 8
    call    rcx                         # (return address, frame, registers)
    call    Stub.restore
    mov     rsp, qword ptr [rsp]
    ret
