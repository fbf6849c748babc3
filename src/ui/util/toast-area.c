/* Shows one toast at a time.
 *
 * libadwaita 1.2 uses freed memory if a toast is dismissed while it is still sliding in. So a
 * visible toast is given new text instead of being replaced, and any other dismissal ends the
 * slide first.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/util/toast-area.h"

/* libadwaita's longest slide takes 500 ms. */
#define SLIDE_DURATION (600 * G_TIME_SPAN_MILLISECOND)
#define MAX_LINES 4

struct _B32ToastArea
{
  AdwBin parent_instance;

  AdwToastOverlay *overlay;
  AdwToast *toast;    /* NULL unless one is showing. */
  guint slide_tick;   /* Set while the toast may still be sliding in. */
  gint64 slide_start; /* The frame time of the slide's first frame, or 0 before it. */
};

G_DEFINE_FINAL_TYPE (B32ToastArea, b32_toast_area, ADW_TYPE_BIN)

/* Frames, not a timer, are what advances libadwaita's animation. */
static gboolean
on_tick (GtkWidget *widget, GdkFrameClock *clock, gpointer user_data)
{
  B32ToastArea *self = B32_TOAST_AREA (widget);
  gint64 now = gdk_frame_clock_get_frame_time (clock);

  if (self->slide_start == 0)
    self->slide_start = now;
  if (now - self->slide_start < SLIDE_DURATION)
    return G_SOURCE_CONTINUE;

  self->slide_tick = 0;
  return G_SOURCE_REMOVE;
}

/* Runs before the overlay's own handler. Unmapping a widget skips its animations to their end. */
static void
on_dismissed (B32ToastArea *self, AdwToast *toast)
{
  if (toast != self->toast)
    return;

  g_clear_object (&self->toast);
  if (self->slide_tick == 0)
    return;

  gtk_widget_remove_tick_callback (GTK_WIDGET (self), self->slide_tick);
  self->slide_tick = 0;
  if (gtk_widget_get_mapped (GTK_WIDGET (self->overlay)))
    {
      gtk_widget_unmap (GTK_WIDGET (self->overlay));
      gtk_widget_map (GTK_WIDGET (self->overlay));
    }
}

/* A toast's own title would be markup, and would be cut short at one line. */
static void
create_toast (B32ToastArea *self)
{
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "xalign", 0.0,
                    "ellipsize", PANGO_ELLIPSIZE_END, "lines", MAX_LINES, NULL);

  self->toast = g_object_new (ADW_TYPE_TOAST, "custom-title", label, NULL);
  g_signal_connect_object (self->toast, "dismissed", G_CALLBACK (on_dismissed), self,
                           G_CONNECT_SWAPPED);
  self->slide_start = 0;
  self->slide_tick = gtk_widget_add_tick_callback (GTK_WIDGET (self), on_tick, NULL, NULL);
}

/* libadwaita announces neither a custom title nor new text. Before 4.14, GTK cannot announce. */
static void
announce (B32ToastArea *self, const char *text)
{
#if GTK_CHECK_VERSION(4, 14, 0)
  G_GNUC_BEGIN_IGNORE_DEPRECATIONS /* These are newer than GDK_VERSION_MAX_ALLOWED. */
  GtkAccessible *root = GTK_ACCESSIBLE (gtk_widget_get_root (GTK_WIDGET (self)));
  g_autoptr (GObject) context = G_OBJECT (gtk_accessible_get_at_context (root));

  /* Without an accessibility bus GTK 4.18 falls back on this type, which crashes if it announces.
   */
  if (context != NULL && !g_str_equal (G_OBJECT_TYPE_NAME (context), "GtkTestATContext"))
    gtk_accessible_announce (root, text, GTK_ACCESSIBLE_ANNOUNCEMENT_PRIORITY_MEDIUM);
  G_GNUC_END_IGNORE_DEPRECATIONS
#endif
}

void
b32_toast_area_show (B32ToastArea *self, const char *text)
{
  g_return_if_fail (B32_IS_TOAST_AREA (self));
  g_return_if_fail (text != NULL);

  if (self->toast == NULL)
    create_toast (self);

  gtk_label_set_text (GTK_LABEL (adw_toast_get_custom_title (self->toast)), text);
  /* Adding a toast that is already showing starts its timeout again. */
  adw_toast_overlay_add_toast (self->overlay, g_object_ref (self->toast));
  announce (self, text);
}

void
b32_toast_area_set_content (B32ToastArea *self, GtkWidget *content)
{
  g_return_if_fail (B32_IS_TOAST_AREA (self));

  adw_toast_overlay_set_child (self->overlay, content);
}

static void
b32_toast_area_dispose (GObject *object)
{
  g_clear_object (&B32_TOAST_AREA (object)->toast);

  G_OBJECT_CLASS (b32_toast_area_parent_class)->dispose (object);
}

static void
b32_toast_area_class_init (B32ToastAreaClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = b32_toast_area_dispose;
}

static void
b32_toast_area_init (B32ToastArea *self)
{
  self->overlay = ADW_TOAST_OVERLAY (adw_toast_overlay_new ());
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->overlay));
}
