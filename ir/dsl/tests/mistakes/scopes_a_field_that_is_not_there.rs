use nanopass::language;

language! {
    Lets {
        Expr = u32 | (let x:u32 Expr) Expr[y];
    }
}

fn main() {}
