//! Pictures of a step set and of an orbit, as SVG, DOT or TikZ.

mod dot;
pub mod orbit;
mod scene;
mod steps;
mod svg;
mod tikz;

use scene::Scene;

/// A file format for pictures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PictureFormat {
    /// SVG, for browsers and notebooks.
    Svg,
    /// A Graphviz graph with fixed positions.
    Dot,
    /// A `tikzpicture` that fits the page of an article, for a document that loads tikz and amsmath.
    Tikz,
}

impl PictureFormat {
    /// The format that a file's extension asks for, in either case and without the dot.
    pub fn of_extension(extension: &str) -> Option<Self> {
        match extension.to_ascii_lowercase().as_str() {
            "svg" => Some(Self::Svg),
            "dot" | "gv" => Some(Self::Dot),
            "tex" | "tikz" => Some(Self::Tikz),
            _ => None,
        }
    }

    fn write(self, scene: &Scene) -> String {
        match self {
            Self::Svg => svg::write(scene),
            Self::Dot => dot::write(scene),
            Self::Tikz => tikz::write(scene),
        }
    }
}
