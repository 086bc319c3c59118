//! Gives every gap in a section its size: jumps start short, and grow until all reach their targets.
//!
//! Padding can shrink when a jump before it grows, so the result depends on the order of the decisions. They are made
//! in sweeps from front to back, which gives the sizes that GNU `as` chooses.

use super::code::{Filling, Gap, Jump, Mark, Reference};

/// Real code settles in a handful of sweeps. After this many, all jumps become long, so that time stays linear.
const MAX_SWEEPS: usize = 48;

/// For each gap, and for the end of the section, the total size of the gaps before it.
pub struct Sizes(Vec<i64>);

impl Sizes {
    /// The distance of `mark` from the start of the section.
    pub fn offset(&self, mark: Mark) -> i64 {
        i64::from(mark.bytes) + self.0[mark.gaps as usize]
    }

    pub fn of_gap(&self, index: usize) -> i64 {
        self.0[index + 1] - self.0[index]
    }
}

/// `find` gives the mark of a place, if it is in this section.
pub fn relax(gaps: &[Gap], find: impl Fn(&Reference) -> Option<Mark>) -> Sizes {
    let target = |gap: &Gap| if let Filling::Jump(_, target) = &gap.filling { find(target) } else { None };
    let targets: Vec<Option<Mark>> = gaps.iter().map(target).collect();
    let mut paddings_before = vec![0u32];
    for (index, gap) in gaps.iter().enumerate() {
        paddings_before.push(paddings_before[index] + u32::from(matches!(gap.filling, Filling::Align(_))));
    }

    let mut long: Vec<bool> = targets.iter().map(Option::is_none).collect();
    let mut sizes = Sizes(vec![0; gaps.len() + 1]);
    for sweep in 0.. {
        let (mut total, mut grown) = (0, false);
        for (index, gap) in gaps.iter().enumerate() {
            // The entries after this one are still those of the last sweep.
            let moved = total - std::mem::replace(&mut sizes.0[index], total);
            let here = i64::from(gap.after) + total;
            total += match gap.filling {
                Filling::Zeros(count) => count.into(),
                Filling::Align(bytes) => (-here).rem_euclid(bytes.into()),
                Filling::Jump(jump, Reference { offset, .. }) => {
                    if let (Some(mark), false, 1..) = (targets[index], long[index], sweep) {
                        let mut distance = (sizes.offset(mark) - here - i64::from(Jump::SHORT_SIZE)) + offset;
                        if mark.gaps as usize > index {
                            // A target ahead will move as far as this jump did, unless padding takes up the slack.
                            let padded = paddings_before[mark.gaps as usize] != paddings_before[index];
                            distance = if padded && moved > 0 { distance.max(0) } else { distance + moved };
                        }
                        long[index] = sweep > MAX_SWEEPS || i8::try_from(distance).is_err();
                        grown |= long[index];
                    }
                    if long[index] { jump.long_size() } else { Jump::SHORT_SIZE }.into()
                }
            };
        }
        sizes.0[gaps.len()] = total;
        if sweep > 0 && !grown {
            break;
        }
    }
    sizes
}
