//! Where the nodes of an IR live.

use bumpalo::Bump;

use crate::{Field, Span};

/// A form of some nonterminal, and the source that it came from.
#[derive(Debug)]
pub struct Node<F> {
    pub span: Span,
    pub form: F,
}

impl<F> std::ops::Deref for Node<F> {
    type Target = F;

    fn deref(&self) -> &F {
        &self.form
    }
}

/// The memory of one program, freed all at once.
#[derive(Default)]
pub struct Arena(Bump);

impl Arena {
    /// About how many bytes have been handed out.
    pub(crate) fn used(&self) -> usize {
        self.0.allocated_bytes() - self.0.chunk_capacity()
    }

    #[inline]
    pub fn node<F: Copy>(&self, span: Span, form: F) -> &Node<F> {
        self.0.alloc(Node { span, form })
    }

    #[inline]
    pub fn list<T: Copy>(&self, items: impl IntoIterator<Item = T>) -> &[T] {
        let mut items = items.into_iter();
        match items.size_hint() {
            (least, Some(most)) if least == most => {
                self.0.alloc_slice_fill_with(least, |_| items.next().expect("an iterator is as long as it says"))
            }
            _ => self.0.alloc_slice_copy(&items.collect::<Vec<T>>()),
        }
    }

    /// Maps a list, and shares it if nothing changes.
    #[inline]
    pub fn map<'a, T: Field<'a>>(&'a self, list: &'a [T], mut translate: impl FnMut(T) -> T) -> &'a [T] {
        let mut copy: Option<&mut [T]> = None;
        for (index, &old) in list.iter().enumerate() {
            let new = translate(old);
            if !new.same(old) {
                copy.get_or_insert_with(|| self.0.alloc_slice_copy(list))[index] = new;
            }
        }
        copy.map_or(list, |copy| copy)
    }
}
