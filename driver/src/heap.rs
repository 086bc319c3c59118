//! Suits the system's allocator to a short life.
//!
//! Each pass fills a new arena and frees the one before. By default that memory goes back to the system and is faulted
//! in again, a small page at a time, which can take as long as the passes do.

/// Keeps freed memory, and asks for huge pages. It should be called before any thread starts.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
pub fn tune_heap() {
    const MEGABYTE: libc::c_int = 1 << 20;
    const HUGE_PAGE: usize = 2 << 20;
    // SAFETY: these calls change where memory comes from, and the contents of none. Their failure is harmless.
    unsafe {
        libc::mallopt(libc::M_ARENA_MAX, 1);
        libc::mallopt(libc::M_MMAP_THRESHOLD, 32 * MEGABYTE);
        libc::mallopt(libc::M_TRIM_THRESHOLD, libc::c_int::MAX);
        // One request that the heap must grow for, with padding, reserves the stretch that is then advised.
        libc::mallopt(libc::M_TOP_PAD, 256 * MEGABYTE);
        let start = libc::sbrk(0).map_addr(|address| address.next_multiple_of(HUGE_PAGE));
        libc::free(std::hint::black_box(libc::malloc(HUGE_PAGE)));
        libc::mallopt(libc::M_TOP_PAD, 16 * MEGABYTE);
        libc::madvise(start, libc::sbrk(0).addr().saturating_sub(start.addr()), libc::MADV_HUGEPAGE);
    }
}

#[cfg(not(all(target_os = "linux", target_env = "gnu")))]
pub fn tune_heap() {}
