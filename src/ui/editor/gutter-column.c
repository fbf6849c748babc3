/* The two columns that stand beside the line numbers, and how they are drawn.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/editor/gutter-column.h"

#include <math.h>

#define ADDRESS_PADDING 3
/* A sign's side, as a share of the height of a line. */
#define SIGN_SCALE 0.72

struct _B32GutterColumn
{
  GtkSourceGutterRenderer parent_instance;

  B32GutterKind kind;
  B32GutterLineFunc get_line;
  gpointer data;
};

G_DEFINE_FINAL_TYPE (B32GutterColumn, b32_gutter_column, GTK_SOURCE_TYPE_GUTTER_RENDERER)

static GdkRGBA
look_up_colour (GtkWidget *widget, const char *name)
{
  GtkStyleContext *style = gtk_widget_get_style_context (widget);
  GdkRGBA colour;

  if (name == NULL || !gtk_style_context_lookup_color (style, name, &colour))
    gtk_style_context_get_color (style, &colour);
  return colour;
}

/* Signs are drawn in a square of side 1, so that they follow the zoom. Each has a shape of its
 * own, for those who cannot tell their colours apart. */

static void
fill (GtkWidget *widget, cairo_t *cr, const char *colour_name)
{
  GdkRGBA colour = look_up_colour (widget, colour_name);

  gdk_cairo_set_source_rgba (cr, &colour);
  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_EVEN_ODD);
  cairo_fill (cr);
}

static void
trace_polygon (cairo_t *cr, const double *points, gsize n_numbers)
{
  cairo_new_sub_path (cr);
  for (gsize i = 0; i + 1 < n_numbers; i += 2)
    cairo_line_to (cr, points[i], points[i + 1]);
  cairo_close_path (cr);
}

static void
draw_breakpoint (GtkWidget *widget, cairo_t *cr, B32Breakpoint *breakpoint)
{
  static const double diamond[] = { 0.5, 0, 1, 0.5, 0.5, 1, 0, 0.5 };
  gboolean has_condition = b32_breakpoint_get_condition (breakpoint) != NULL;

  if (has_condition)
    {
      trace_polygon (cr, diamond, G_N_ELEMENTS (diamond));
      cairo_new_sub_path (cr);
    }
  cairo_arc (cr, 0.5, 0.5, has_condition ? 0.16 : 0.44, 0, 2 * G_PI);
  fill (widget, cr, "destructive_color");
}

static void
draw_marker (GtkWidget *widget, cairo_t *cr, B32Marker marker)
{
  static const double arrow[] = {
    0, 0.32, 0.45, 0.32, 0.45, 0, 1, 0.5, 0.45, 1, 0.45, 0.68, 0, 0.68
  };
  static const double bolt[] = { 0.7, 0, 0.08, 0.6, 0.44, 0.6, 0.3, 1, 0.92, 0.4, 0.56, 0.4 };

  if (marker == B32_MARKER_NEXT)
    trace_polygon (cr, arrow, G_N_ELEMENTS (arrow));
  else
    trace_polygon (cr, bolt, G_N_ELEMENTS (bolt));
  fill (widget, cr, marker == B32_MARKER_NEXT ? "accent_color" : "error_color");
}

static void
draw_problem (GtkWidget *widget, cairo_t *cr, B32Severity severity)
{
  static const double cross[] = { 0.22, 0.06, 0.5,  0.34, 0.78, 0.06, 0.94, 0.22,
                                  0.66, 0.5,  0.94, 0.78, 0.78, 0.94, 0.5,  0.66,
                                  0.22, 0.94, 0.06, 0.78, 0.34, 0.5,  0.06, 0.22 };
  static const double triangle[] = { 0.5, 0, 1, 0.96, 0, 0.96 };

  if (severity == B32_SEVERITY_ERROR)
    trace_polygon (cr, cross, G_N_ELEMENTS (cross));
  else
    {
      trace_polygon (cr, triangle, G_N_ELEMENTS (triangle));
      cairo_rectangle (cr, 0.43, 0.34, 0.14, 0.3);
      cairo_rectangle (cr, 0.43, 0.72, 0.14, 0.14);
    }
  fill (widget, cr, severity == B32_SEVERITY_ERROR ? "error_color" : "warning_color");
}

static void
snapshot_signs (GtkWidget *widget, GtkSnapshot *snapshot, const B32GutterLine *line,
                const graphene_rect_t *area)
{
  double side = (area->size.width - 4) / 2.0;
  cairo_t *cr;

  if (line->breakpoint == NULL && line->problem == NULL && line->marker == B32_MARKER_NONE)
    return;

  cr = gtk_snapshot_append_cairo (snapshot, area);
  cairo_translate (cr, 3, area->origin.y + floor ((area->size.height - side) / 2));
  cairo_scale (cr, side, side);
  if (line->breakpoint != NULL)
    draw_breakpoint (widget, cr, line->breakpoint);

  cairo_translate (cr, 1 + 1 / side, 0);
  if (line->marker != B32_MARKER_NONE)
    draw_marker (widget, cr, line->marker);
  else if (line->problem != NULL)
    draw_problem (widget, cr, line->problem->severity);
  cairo_destroy (cr);
}

static void
snapshot_address (GtkWidget *widget, GtkSnapshot *snapshot, const B32GutterLine *line,
                  const graphene_rect_t *area)
{
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (widget, line->address);
  GdkRGBA colour = look_up_colour (widget, line->count > 0 ? "view_fg_color" : NULL);
  int width;
  int height;

  /* The heat bar's length repeats its colour, for those who cannot see the shades. */
  if (line->count > 0)
    {
      GdkRGBA shade = { 1, 0.47F, 0, (float) (0.25 + 0.35 * line->heat) };
      graphene_rect_t bar = *area;

      bar.size.width = roundf (bar.size.width * (float) (0.1 + 0.9 * line->heat));
      gtk_snapshot_append_color (snapshot, &shade, &bar);
    }

  pango_layout_get_pixel_size (layout, &width, &height);
  gtk_snapshot_save (snapshot);
  gtk_snapshot_translate (
      snapshot,
      &GRAPHENE_POINT_INIT (area->size.width - (float) width - ADDRESS_PADDING,
                            area->origin.y + ceilf ((area->size.height - (float) height) / 2)));
  gtk_snapshot_append_layout (snapshot, layout, &colour);
  gtk_snapshot_restore (snapshot);
}

static void
b32_gutter_column_snapshot_line (GtkSourceGutterRenderer *renderer, GtkSnapshot *snapshot,
                                 GtkSourceGutterLines *lines, guint number)
{
  B32GutterColumn *self = B32_GUTTER_COLUMN (renderer);
  GtkWidget *widget = GTK_WIDGET (self);
  B32GutterLine line;
  graphene_rect_t area;
  int y;
  int height;

  self->get_line (self->data, number, &line);
  /* GtkSourceView 5.16 deprecates this whatever GTK_SOURCE_VERSION_MIN_REQUIRED says, and what
   * replaces it is missing from 5.6. */
  G_GNUC_BEGIN_IGNORE_DEPRECATIONS
  gtk_source_gutter_lines_get_line_yrange (
      lines, number, GTK_SOURCE_GUTTER_RENDERER_ALIGNMENT_MODE_CELL, &y, &height);
  G_GNUC_END_IGNORE_DEPRECATIONS
  graphene_rect_init (&area, 0, (float) y, (float) gtk_widget_get_width (widget), (float) height);

  if (self->kind == B32_GUTTER_SIGNS)
    snapshot_signs (widget, snapshot, &line, &area);
  else
    snapshot_address (widget, snapshot, &line, &area);
}

static void
b32_gutter_column_measure (GtkWidget *widget, GtkOrientation orientation, int for_size,
                           int *minimum, int *natural, int *minimum_baseline, int *natural_baseline)
{
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (widget, "00000");
  int width;
  int height;

  pango_layout_get_pixel_size (layout, &width, &height);
  if (orientation == GTK_ORIENTATION_VERTICAL)
    *minimum = 0;
  else if (B32_GUTTER_COLUMN (widget)->kind == B32_GUTTER_SIGNS)
    *minimum = 2 * (int) (height * SIGN_SCALE) + 4;
  else
    *minimum = width + 2 * ADDRESS_PADDING;
  *natural = *minimum;
}

GtkWidget *
b32_gutter_column_new (B32GutterKind kind, B32GutterLineFunc get_line, gpointer data)
{
  B32GutterColumn *self = g_object_new (B32_TYPE_GUTTER_COLUMN, NULL);

  g_return_val_if_fail (get_line != NULL, NULL);

  self->kind = kind;
  self->get_line = get_line;
  self->data = data;
  if (kind == B32_GUTTER_ADDRESSES)
    gtk_widget_add_css_class (GTK_WIDGET (self), "addresses");
  return GTK_WIDGET (self);
}

static void
b32_gutter_column_class_init (B32GutterColumnClass *klass)
{
  GTK_WIDGET_CLASS (klass)->measure = b32_gutter_column_measure;
  GTK_SOURCE_GUTTER_RENDERER_CLASS (klass)->snapshot_line = b32_gutter_column_snapshot_line;
}

static void
b32_gutter_column_init (B32GutterColumn *self)
{
}
