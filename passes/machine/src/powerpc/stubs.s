# What the kernel cannot say in its own language. Arguments are in r3 to r12; r0, r28 and r29 hold nothing that lasts.
# A stub mentions only the stubs after it.

"minicaml:start":
    lis     %r2, .Ltoc@ha
    addi    %r2, %r2, .Ltoc@l
    lis     %r30, Heap.nursery@ha
    addi    %r30, %r30, Heap.nursery@l
    mr      %r3, %r1
    bl      Start.start
    trap

Stub.run:                               # (stack top, function)
    mr      %r1, %r3
    lis     %r3, Stub.bottom@ha
    addi    %r3, %r3, Stub.bottom@l
    mtlr    %r3
    mtctr   %r4
    bctr

Stub.bottom:
    trap

Stub.system_call:                       # (number, six arguments)
    mr      %r0, %r3
    mr      %r3, %r4
    mr      %r4, %r5
    mr      %r5, %r6
    mr      %r6, %r7
    mr      %r7, %r8
    mr      %r8, %r9
    sc
    bnslr
    neg     %r3, %r3
    blr

Stub.signal:                            # (signal, siginfo_t *, ucontext_t *)
    lwz     %r3, 12(%r4)                # si_addr
    lwz     %r7, 48(%r5)                # uc_regs
    lwz     %r4, 128(%r7)               # nip
    lwz     %r5, 4(%r7)                 # r1
    lwz     %r6, 144(%r7)               # link
    b       Fault.caught

Stub.raise:                             # (exception)
    mflr    %r4
    mr      %r5, %r1
    b       Unwind.raise

Stub.resume:                            # (exception, handler, frame)
    mr      %r1, %r5
    mtctr   %r4
    bctr

Stub.barrier:
    lis     %r29, Frames.planted@ha
    lwz     %r28, Frames.planted@l(%r29)
    lwzu    %r0, -4(%r28)
    stw     %r28, Frames.planted@l(%r29)
    mtctr   %r0
    bctr

Stub.remember:                          # the address is in r29; keeps r28 too
    sub     %r0, %r29, %r30
    rlwinm. %r0, %r0, 0, 0, 5
    beqlr
    lwz     %r0, 0(%r29)                # a young object there has had the address remembered
    sub     %r0, %r0, %r30
    xori    %r0, %r0, 1
    rlwinm. %r0, %r0, 0, 31, 5
    beqlr
    mtctr   %r28
    lis     %r28, Remembered.next@ha
    mr      %r0, %r29
    lwz     %r29, Remembered.next@l(%r28)
    stw     %r0, 0(%r29)
    addi    %r29, %r29, 4
    stw     %r29, Remembered.next@l(%r28)
    lis     %r28, Remembered.limit@ha
    lwz     %r0, Remembered.limit@l(%r28)
    mfctr   %r28
    cmplw   %r29, %r0
    bltlr
    lis     %r29, Remembered.full@ha
    addi    %r29, %r29, Remembered.full@l
    b       Stub.aside

Stub.collect:
    lis     %r29, Collector.refill@ha
    addi    %r29, %r29, Collector.refill@l
    b       Stub.aside

Stub.aside:                             # calls r29 on the collector's stack, and keeps every register
    mtctr   %r29
    lis     %r29, Stub.stack_end-16@ha
    addi    %r29, %r29, Stub.stack_end-16@l
    mflr    %r0
    stw     %r0, 0(%r29)
    stw     %r1, 4(%r29)
    stw     %r28, 8(%r29)
    mr      %r1, %r29
    bl      Stub.save
    lwz     %r3, 0(%r1)
    lwz     %r4, 4(%r1)
    mr      %r5, %r28
    bctrl                               # (return address, frame, registers)
    bl      Stub.restore
    lwz     %r28, 8(%r1)
    lwz     %r0, 0(%r1)
    mtlr    %r0
    lwz     %r1, 4(%r1)
    blr
