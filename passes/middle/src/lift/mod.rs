//! Lambda lifting, in direct style.

mod lambda_lift;

pub use lambda_lift::LambdaLift;
