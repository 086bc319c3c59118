//! Code with calls and returns means what it does with its continuations named again.
//!
//! ```text
//! (call (r) f (x) (keep y) _) rest   =>   (cont ^k (r) (call f (x) ^k ^handler)) rest
//! ```

use minicaml_base::Label;
use minicaml_ir::Framed;
use nanopass::pass;

use crate::cps::Continued;

pass! {
    /// Names the continuations of calls, returns and raises.
    pub NameContinuations: Framed -> Continued {
        Def {
            (function name params body) => {
                let (k, h) = (Label(self.fresh("return")), Label(self.fresh("raise")));
                #(function name params k h {self.term(body, k, h)})
            }
        }
        Term(k: Label, h: Label) {
            (label name params [inner] [body]) => (cont name params inner body),
            (call results function arguments _ handler [rest]) => {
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
            (return results...) => (jump k results...),
            (raise exception) => (jump h exception),
        }
        Cont(k: Label, h: Label) {}
    }
}
