//! The checkers of allocations and frames accept a right function, and name what is wrong with each small change to it.

use minicaml_machine::{Allocated, Blocks};
use nanopass::Language;

const RIGHT: &str = "
    (extern g)
    (function f x86-64 3
      (block ^entry.1 plain (x.2@rax n.3:w@rbx) ()
        (move slot0 x.2@rax)
        (move slot1 n.3:w@rbx)
        (set q.4:w@rax divq n.3:w@rbx n.3:w@rbx)
        (move rbx 7)
        (call (y.5@rax) &g (q.4:w@rax 7) (x.2@slot0) ^catch.6)
        (allocate p.7@rdi 16 (y.5@rax x.2@slot0))
        (move rbx x.2@slot0)
        (jump ^join.8 y.5@rax))
      (block ^catch.6 cold (e.9@rax) (n.3:w@slot1)
        (raise e.9@rax))
      (block ^join.8 plain (z.10@rax) (x.2@rbx)
        (return z.10@rax x.2@rbx)))";

#[test]
fn a_right_allocation_is_accepted() {
    assert_eq!(Allocated::Language::grammar().read(RIGHT).err().map(|error| error.message), None);
}

#[test]
fn each_wrong_allocation_is_refused() {
    let changes = [
        ("(move rbx 7)", "(move rbx x.2@rax)", "`x.2` is not in `rax`"),
        ("(move slot1 n.3:w@rbx)", "(move slot0 n.3:w@rbx)", "`x.2` is not in `slot0`"),
        ("(move slot1 n.3:w@rbx)", "", "`n.3:w` is not in `slot1`"),
        ("(move slot1 n.3:w@rbx)", "(move slot2 n.3:w@rbx)", "`slot2` is no place for a variable"),
        ("(move slot1 n.3:w@rbx)", "(move r15 n.3:w@rbx)", "`r15` is no place for a variable"),
        ("(move rbx 7)", "(move rbx 8)", "an argument is not where it is expected"),
        ("(x.2@slot0) ^catch.6", "() ^catch.6", "`x.2` is not in `slot0`"),
        ("(x.2@slot0) ^catch.6", "(x.2@slot0 n.3:w@slot1) ^catch.6", "the root `n.3:w@slot1` is no value"),
        ("(y.5@rax) &g", "(y.5@rbx) &g", "`y.5` does not arrive in `rbx`"),
        ("(y.5@rax x.2@slot0)", "(x.2@slot0)", "`y.5` is not in `rax`"),
        ("(y.5@rax x.2@slot0)", "(y.5@rax x.2@slot0 q.4@rbx)", "`q.4` is not in `rbx`"),
        ("p.7@rdi", "p.7@rax", "`y.5` is not in `rax`"),
        ("(move rbx x.2@slot0)", "", "`x.2` is not in `rbx`"),
        ("(z.10@rax)", "(z.10@rdi)", "an argument is not where it is expected"),
        (
            "(move slot0 x.2@rax)",
            "(move rdx x.2@rax) (set r.11:w@rdi divq 1 1) (move slot0 x.2@rdx)",
            "`x.2` is not in `rdx`",
        ),
        (
            "(move rbx 7)",
            "(move rdi n.3:w@rbx) (call () &g () (x.2@slot0) _) (move rbx n.3:w@rdi)",
            "`n.3:w` is not in `rdi`",
        ),
    ];
    for (right, wrong, message) in changes {
        let error = Allocated::Language::grammar().read(&RIGHT.replace(right, wrong)).err();
        assert_eq!(error.map(|error| error.message).as_deref(), Some(message), "{right} => {wrong}");
    }
}

#[test]
fn frames_must_be_where_they_are_used() {
    let right = "
        (function f 2
          (block ^entry.1 plain frameless (branch (test cmpq < rax 2) ^early.2 ^late.3))
          (block ^early.2 plain frameless (return))
          (block ^late.3 plain frameless (enter) (move slot0 rax) (call &f (slot0) _) (leave) (jump ^early.2)))";
    let changes = [
        ("", "", None),
        ("frameless (return)", "framed (leave) (return)", Some("^early.2 must be reached framed, not frameless")),
        ("(enter)", "", Some("a slot must be reached framed, not frameless")),
        ("(enter) (move slot0 rax)", "", Some("a call must be reached framed, not frameless")),
        ("(leave) (jump ^early.2)", "(return)", Some("the end of a function must be reached frameless, not framed")),
    ];
    for (old, new, message) in changes {
        let error = Blocks::Language::grammar().read(&right.replace(old, new)).err();
        assert_eq!(error.map(|error| error.message).as_deref(), message, "{old} => {new}");
    }
}
