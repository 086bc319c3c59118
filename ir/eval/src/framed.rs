//! Code with calls and returns means what it does with its continuations named again.
//!
//! ```text
//! (call (r) f (x) (keep y) _) (return r)   =>   (cont ^back (r) (call f (x) ^back ^raise)) (jump ^return r)
//! ```

use minicaml_base::Label;
use minicaml_ir::{Framed, Returning};
use nanopass::pass;

use crate::cps::Continued;

pass! {
    /// Gives each function its two continuations.
    pub NameExits: Framed -> Returning {
        Def {
            (function name params body) => {
                let (k, h) = (Label(self.fresh("return")), Label(self.fresh("raise")));
                #(function name params k h {self.term(body, k, h)})
            }
        }
        Term(k: Label, h: Label) {
            (label name params [inner] [body]) => (cont name params inner body),
            (call results function arguments _ [handler] [rest]) => (call results function arguments handler rest),
            (return results...) => (jump k results...),
            (raise exception) => (jump h exception),
        }
    }
}

pass! {
    /// Gives each call its two continuations.
    pub NameReturnPoints: Returning -> Continued {
        Def { (function name params k h [body(k, h)]) => (function name params k h body) }
        Term(k: Label, h: Label) {
            (call results function arguments handler [rest]) => {
                let back = Label(self.fresh("back"));
                let call = match handler {
                    None => #(call function arguments back h),
                    Some(handler) => {
                        let (caught, body) = (Label(self.fresh("caught")), self.term(handler.body, k, h));
                        #(cont caught ({handler.exception}) (call function arguments back caught) body)
                    }
                };
                #(cont back results call rest)
            }
            (tail-call function arguments...) => (call function arguments k h),
            (fail name arguments...) => (fail name arguments h),
        }
    }
}
