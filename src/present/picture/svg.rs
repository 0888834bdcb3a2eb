//! A scene as SVG.

use super::scene::{BAND, Edge, INK, Node, PAPER, Position, Scene};

/// How far a baseline lies below the middle of a digit, in font sizes.
const BASELINE_DROP: f64 = 0.35;

pub fn write(scene: &Scene) -> String {
    let mut lines = opening(scene.size);
    lines.extend(scene.bands.iter().map(band));
    lines.extend(scene.edges.iter().map(|edge| path(scene, edge)));
    for node in &scene.nodes {
        if node.is_disc() {
            lines.push(disc(node));
        }
        if !node.label.plain.is_empty() {
            lines.push(label(node));
        }
    }
    lines.join("\n") + "\n</svg>\n"
}

fn opening([width, height]: Position) -> Vec<String> {
    let frame = format!(
        r#"viewBox="0 0 {width:.0} {height:.0}" width="{width:.0}pt" height="{height:.0}pt""#
    );
    let font = r#"font-family="serif" text-anchor="middle""#;
    let tip_frame = r#"viewBox="0 0 10 8" refX="9" refY="4" markerWidth="6" markerHeight="5""#;
    let tip = format!(r##"<path d="M0 0L10 4L0 8L2 4z" fill="#{INK}"/>"##);
    vec![
        format!(r#"<svg xmlns="http://www.w3.org/2000/svg" {frame} {font}>"#),
        format!(r#"<marker id="tip" {tip_frame} orient="auto">{tip}</marker>"#),
        format!(r##"<rect width="100%" height="100%" fill="#{PAPER}"/>"##),
    ]
}

fn band([[left, top], [right, bottom]]: &[Position; 2]) -> String {
    let place = format!(r#"x="{left:.1}" y="{top:.1}""#);
    let size = format!(
        r#"width="{:.1}" height="{:.1}""#,
        right - left,
        bottom - top
    );
    format!(r##"<rect {place} {size} rx="6" fill="#{BAND}"/>"##)
}

fn path(scene: &Scene, edge: &Edge) -> String {
    let [a, b, c, d] = scene.curve(edge).map(|[x, y]| format!("{x:.1} {y:.1}"));
    let stroke = format!(
        r##"stroke="#{}" stroke-width="{}""##,
        edge.colour, edge.width
    );
    let tip = if edge.arrow {
        r#" marker-end="url(#tip)""#
    } else {
        ""
    };
    format!(r#"<path d="M{a}C{b} {c} {d}" fill="none" {stroke}{tip}/>"#)
}

fn disc(node: &Node) -> String {
    let [x, y] = node.at;
    let Node { radius, fill, .. } = node;
    let stroke = format!(r##"stroke="#{INK}" stroke-width="0.7""##);
    format!(r##"<circle cx="{x:.1}" cy="{y:.1}" r="{radius}" fill="#{fill}" {stroke}/>"##)
}

fn label(node: &Node) -> String {
    let [x, middle] = node.at;
    let size = node.font_size;
    let baseline = middle + BASELINE_DROP * size;
    let colour = node.text_colour();
    let text = escaped(&node.label.plain);
    format!(
        r##"<text x="{x:.1}" y="{baseline:.1}" font-size="{size}" fill="#{colour}">{text}</text>"##
    )
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}
