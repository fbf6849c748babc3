/* The editor's text view: the execution marker, and what stays in view.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/editor/source-view.h"

#define SCROLL_MARGIN 0.1
/* A mark that was scrolled to this recently counts as in view, since the scroll is animated. */
#define SCROLL_DURATION (500 * G_TIME_SPAN_MILLISECOND)

struct _B32SourceView
{
  GtkSourceView parent_instance;

  B32Marker marker;
  GtkTextMark *marker_mark; /* NULL without a marker. */

  GtkTextMark *revealed_mark; /* The marker's or the cursor's, or NULL. */
  gint64 revealed_at;
  guint anchor_tick;
  double settled_upper; /* The text's height in the last frame, while it is being laid out again. */
  int height;
};

G_DEFINE_FINAL_TYPE (B32SourceView, b32_source_view, GTK_SOURCE_TYPE_VIEW)

enum
{
  PROP_MARKER_LINE = 1,
  N_PROPS
};

static GParamSpec *properties[N_PROPS];

/* GtkSourceView shades a line by the category of the mark on it. */
static const struct
{
  const char *category;
  GdkRGBA background;
} markers[] = {
  [B32_MARKER_NEXT] = { "next", { 0.21F, 0.52F, 0.89F, 0.24F } },
  [B32_MARKER_FAULT] = { "fault", { 0.88F, 0.11F, 0.14F, 0.24F } },
};

static GtkTextBuffer *
get_buffer (B32SourceView *self)
{
  return gtk_text_view_get_buffer (GTK_TEXT_VIEW (self));
}

static int
get_marker_line (B32SourceView *self)
{
  GtkTextIter iter;

  if (self->marker_mark == NULL)
    return -1;

  gtk_text_buffer_get_iter_at_mark (get_buffer (self), &iter, self->marker_mark);
  return gtk_text_iter_get_line (&iter);
}

static void
reveal_mark (B32SourceView *self, GtkTextMark *mark)
{
  self->revealed_mark = mark;
  self->revealed_at = g_get_monotonic_time ();
  gtk_text_view_scroll_to_mark (GTK_TEXT_VIEW (self), mark, SCROLL_MARGIN, FALSE, 0, 0);
}

/* GTK lays the text out again over several frames, and each change of height above the view ends a
 * scroll animation where it is. So this scrolls without one, until the height has settled. */
static gboolean
on_anchor_tick (GtkWidget *widget, GdkFrameClock *clock, gpointer user_data)
{
  B32SourceView *self = B32_SOURCE_VIEW (widget);
  GtkAdjustment *adjustment = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self));
  double top = gtk_text_view_get_top_margin (GTK_TEXT_VIEW (self));
  double margin = SCROLL_MARGIN * self->height;
  GdkRectangle area;
  GtkTextIter iter;

  if (self->revealed_mark == NULL || gtk_adjustment_get_upper (adjustment) == self->settled_upper)
    {
      self->anchor_tick = 0;
      return G_SOURCE_REMOVE;
    }

  self->settled_upper = gtk_adjustment_get_upper (adjustment);
  gtk_text_buffer_get_iter_at_mark (get_buffer (self), &iter, self->revealed_mark);
  gtk_text_view_get_iter_location (GTK_TEXT_VIEW (self), &iter, &area);
  gtk_adjustment_set_value (adjustment, CLAMP (gtk_adjustment_get_value (adjustment),
                                               top + area.y + area.height + margin - self->height,
                                               top + area.y - margin));
  return G_SOURCE_CONTINUE;
}

static void
hold_in_view (B32SourceView *self, GtkTextMark *mark)
{
  self->revealed_mark = mark;
  self->revealed_at = g_get_monotonic_time ();
  self->settled_upper = -1;
  if (self->anchor_tick == 0)
    self->anchor_tick =
        gtk_widget_add_tick_callback (GTK_WIDGET (self), on_anchor_tick, NULL, NULL);
}

static gboolean
is_in_view (B32SourceView *self, GtkTextMark *mark)
{
  GdkRectangle visible;
  GtkTextIter iter;
  int y;

  if (mark == NULL)
    return FALSE;
  if (self->revealed_mark != NULL && g_get_monotonic_time () - self->revealed_at < SCROLL_DURATION)
    return mark == self->revealed_mark;

  gtk_text_buffer_get_iter_at_mark (get_buffer (self), &iter, mark);
  gtk_text_view_get_line_yrange (GTK_TEXT_VIEW (self), &iter, &y, NULL);
  gtk_text_view_get_visible_rect (GTK_TEXT_VIEW (self), &visible);
  return y >= visible.y && y < visible.y + self->height;
}

/* What a change of layout must not push out of view; NULL if the user has scrolled elsewhere. */
static GtkTextMark *
find_anchor (B32SourceView *self)
{
  GtkTextMark *cursor;

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return NULL;
  if (is_in_view (self, self->marker_mark))
    return self->marker_mark;

  cursor = gtk_text_buffer_get_insert (get_buffer (self));
  return is_in_view (self, cursor) ? cursor : NULL;
}

void
b32_source_view_set_marker (B32SourceView *self, B32Marker marker, guint line, gboolean reveal)
{
  GtkTextIter iter;

  g_return_if_fail (B32_IS_SOURCE_VIEW (self));

  if (marker == self->marker && (marker == B32_MARKER_NONE || (int) line == get_marker_line (self)))
    return;

  if (self->revealed_mark == self->marker_mark)
    self->revealed_mark = NULL;
  if (self->marker_mark != NULL)
    gtk_text_buffer_delete_mark (get_buffer (self), g_steal_pointer (&self->marker_mark));

  self->marker = marker;
  if (marker != B32_MARKER_NONE)
    {
      gtk_text_buffer_get_iter_at_line (get_buffer (self), &iter, (int) line);
      self->marker_mark = GTK_TEXT_MARK (gtk_source_buffer_create_source_mark (
          GTK_SOURCE_BUFFER (get_buffer (self)), NULL, markers[marker].category, &iter));
      if (reveal)
        reveal_mark (self, self->marker_mark);
    }
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_MARKER_LINE]);
}

B32Marker
b32_source_view_get_marker (B32SourceView *self, guint line)
{
  g_return_val_if_fail (B32_IS_SOURCE_VIEW (self), B32_MARKER_NONE);

  return get_marker_line (self) == (int) line ? self->marker : B32_MARKER_NONE;
}

void
b32_source_view_reveal_cursor (B32SourceView *self)
{
  g_return_if_fail (B32_IS_SOURCE_VIEW (self));

  reveal_mark (self, gtk_text_buffer_get_insert (get_buffer (self)));
}

static int
get_font_size (GtkWidget *widget)
{
  return pango_font_description_get_size (
      pango_context_get_font_description (gtk_widget_get_pango_context (widget)));
}

static void
b32_source_view_css_changed (GtkWidget *widget, GtkCssStyleChange *change)
{
  GtkTextMark *anchor = find_anchor (B32_SOURCE_VIEW (widget));
  int old_size = get_font_size (widget);

  GTK_WIDGET_CLASS (b32_source_view_parent_class)->css_changed (widget, change);

  if (anchor != NULL && get_font_size (widget) != old_size)
    hold_in_view (B32_SOURCE_VIEW (widget), anchor);
}

static void
b32_source_view_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  B32SourceView *self = B32_SOURCE_VIEW (widget);
  GtkTextMark *anchor = height < self->height ? find_anchor (self) : NULL;

  self->height = height;
  GTK_WIDGET_CLASS (b32_source_view_parent_class)->size_allocate (widget, width, height, baseline);

  if (anchor != NULL)
    hold_in_view (self, anchor);
}

static void
b32_source_view_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_MARKER_LINE)
    g_value_set_int (value, get_marker_line (B32_SOURCE_VIEW (object)));
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
b32_source_view_class_init (B32SourceViewClass *klass)
{
  G_OBJECT_CLASS (klass)->get_property = b32_source_view_get_property;
  GTK_WIDGET_CLASS (klass)->css_changed = b32_source_view_css_changed;
  GTK_WIDGET_CLASS (klass)->size_allocate = b32_source_view_size_allocate;

  properties[PROP_MARKER_LINE] = g_param_spec_int ("marker-line", NULL, NULL, -1, G_MAXINT, -1,
                                                   G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
  g_object_class_install_properties (G_OBJECT_CLASS (klass), N_PROPS, properties);
}

static void
b32_source_view_init (B32SourceView *self)
{
  for (int marker = B32_MARKER_NEXT; marker <= B32_MARKER_FAULT; marker++)
    {
      g_autoptr (GtkSourceMarkAttributes) attributes = gtk_source_mark_attributes_new ();

      gtk_source_mark_attributes_set_background (attributes, &markers[marker].background);
      gtk_source_view_set_mark_attributes (GTK_SOURCE_VIEW (self), markers[marker].category,
                                           attributes, marker);
    }
}
