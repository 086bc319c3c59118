//! First-order code with calls and returns.

use nanopass::language;

use crate::Sequenced;

language! {
    /// A call either passes on its function's own continuations, or has a return point that nothing else uses.
    pub Returning extends Sequenced {
        Term +=
            /// What follows is the return point. An exception goes to the handler, or else to this function's caller.
            (call (results:Var...) Atom (Atom...) Handler?) Term[results]
            | (tail-call Atom Atom...)
            /// A tail call that is seldom made.
            | (fail Global Atom...);
        Handler = (catch exception:Var body:Term[exception]);
    }
}

language! {
    /// A continuation is now a label, or a return point with a record of what it keeps.
    pub Framed extends Returning {
        Def += (function ^Global (xs:Var...) Term[xs]);
        Term -= cont;
        Term += (label k:Label (xs:Var...) Term[k]) Term[xs]
            | (call (results:Var...) Atom (Atom...) Record Handler?) Term[results]
            | (return Atom...)
            | (raise Atom);
        /// The variables that outlive a call: its stack frame.
        Record = (keep vars:Var...);
    }
}
