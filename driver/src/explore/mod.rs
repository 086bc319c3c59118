//! Every boundary of a compilation in one web page. The page's own files are in `driver/explorer`.

mod files;
mod markup;
mod page;
mod recording;

pub(crate) use page::page;
pub(crate) use recording::Recording;
