/* Sends keys and clicks through the X server, as a keyboard and a mouse would.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <X11/XKBlib.h>
#include <X11/extensions/XTest.h>
#include <gdk/x11/gdkx.h>
#include <string.h>

#include "window/harness.h"

/* GNOME's defaults. */
#define REPEAT_DELAY_MS 500
#define REPEAT_INTERVAL_MS 30

static Display *
get_display (void)
{
  return gdk_x11_display_get_xdisplay (gdk_display_get_default ());
}

static Window
get_xid (gpointer native)
{
  return gdk_x11_surface_get_xid (gtk_native_get_surface (native));
}

static void
set_flag (gpointer flag)
{
  *(gboolean *) flag = TRUE;
}

void
harness_flush (void)
{
  gboolean is_done = FALSE;

  /* After the round trip every event has arrived, and events come before this in the main loop.
   * Waiting for the loop to be idle would never end while a program runs. */
  XSync (get_display (), False);
  g_source_set_priority (
      g_main_context_find_source_by_id (NULL, g_idle_add_once (set_flag, &is_done)),
      G_PRIORITY_HIGH_IDLE);
  WAIT_UNTIL (is_done);
}

void
harness_wait_frame (gpointer widget)
{
  g_autoptr (GdkFrameClock) clock = g_object_ref (gtk_widget_get_frame_clock (widget));
  gint64 frame = gdk_frame_clock_get_frame_counter (clock);

  gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_PAINT);
  WAIT_UNTIL (gdk_frame_clock_get_frame_counter (clock) > frame);
}

static gboolean
is_viewable (gpointer window)
{
  XWindowAttributes attributes;

  return gtk_widget_get_mapped (window) && gtk_widget_get_width (window) > 0 &&
         XGetWindowAttributes (get_display (), get_xid (window), &attributes) != 0 &&
         attributes.map_state == IsViewable;
}

/* There is no window manager, so this does its job. */
void
harness_focus (gpointer window)
{
  WAIT_UNTIL (is_viewable (window));
  XRaiseWindow (get_display (), get_xid (window));
  XSetInputFocus (get_display (), get_xid (window), RevertToParent, CurrentTime);
  harness_flush ();
  WAIT_UNTIL (gtk_window_is_active (window));
}

void
harness_hold_modifiers (GdkModifierType modifiers, gboolean is_down)
{
  static const guint keys[][2] = {
    { GDK_CONTROL_MASK, GDK_KEY_Control_L },
    { GDK_SHIFT_MASK, GDK_KEY_Shift_L },
    { GDK_ALT_MASK, GDK_KEY_Alt_L },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (keys); i++)
    if ((modifiers & keys[i][0]) != 0)
      XTestFakeKeyEvent (get_display (), XKeysymToKeycode (get_display (), keys[i][1]), is_down,
                         CurrentTime);
}

static void
press (guint keyval, GdkModifierType modifiers)
{
  KeyCode code = XKeysymToKeycode (get_display (), keyval);

  g_assert_cmpuint (code, !=, 0);
  if (XkbKeycodeToKeysym (get_display (), code, 0, 0) != keyval)
    modifiers |= GDK_SHIFT_MASK;

  harness_hold_modifiers (modifiers, TRUE);
  XTestFakeKeyEvent (get_display (), code, True, CurrentTime);
  XTestFakeKeyEvent (get_display (), code, False, CurrentTime);
  harness_hold_modifiers (modifiers, FALSE);
  harness_flush ();
}

void
harness_key (const char *keys)
{
  g_auto (GStrv) accelerators = g_strsplit (keys, " ", -1);

  for (char **accelerator = accelerators; *accelerator != NULL; accelerator++)
    {
      GdkModifierType modifiers;
      guint keyval;

      g_assert_true (gtk_accelerator_parse (*accelerator, &keyval, &modifiers));
      press (keyval, modifiers);
    }
}

static gboolean
count_presses (GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer count)
{
  GdkEvent *event = g_value_peek_pointer (&values[1]);

  if (gdk_event_get_event_type (event) == GDK_KEY_PRESS && !gdk_key_event_is_modifier (event))
    ++*(guint *) count;
  return TRUE;
}

void
harness_hold_key (const char *accelerator, guint n_repeats)
{
  guint signal = g_signal_lookup ("event", GDK_TYPE_SURFACE);
  guint n_presses = 0;
  gulong hook = g_signal_add_emission_hook (signal, 0, count_presses, &n_presses, NULL);
  GdkModifierType modifiers;
  guint keyval;
  KeyCode code;

  g_assert_true (gtk_accelerator_parse (accelerator, &keyval, &modifiers));
  code = XKeysymToKeycode (get_display (), keyval);
  XkbSetAutoRepeatRate (get_display (), XkbUseCoreKbd, REPEAT_DELAY_MS, REPEAT_INTERVAL_MS);
  harness_hold_modifiers (modifiers, TRUE);
  XTestFakeKeyEvent (get_display (), code, True, CurrentTime);
  XFlush (get_display ());
  WAIT_UNTIL (n_presses > n_repeats);
  XTestFakeKeyEvent (get_display (), code, False, CurrentTime);
  harness_hold_modifiers (modifiers, FALSE);
  harness_flush ();
  g_signal_remove_emission_hook (signal, hook);
}

void
harness_set_layout (const char *layout, const char *variant)
{
  g_autoptr (GSubprocess) process = g_subprocess_new (G_SUBPROCESS_FLAGS_NONE, NULL, "setxkbmap",
                                                      "-layout", layout, "-variant", variant, NULL);

  g_assert_nonnull (process);
  g_assert_true (g_subprocess_wait_check (process, NULL, NULL));
  harness_flush ();
}

void
harness_type (const char *text)
{
  for (; *text != '\0'; text++)
    {
      if (*text == '\n' || *text == '\t')
        press (*text == '\n' ? GDK_KEY_Return : GDK_KEY_Tab, 0);
      else
        press ((guchar) *text, 0);
    }
}

void
harness_point (gpointer widget, double x, double y)
{
  GtkNative *native = gtk_widget_get_native (widget);
  int scale = gtk_widget_get_scale_factor (widget);
  double left;
  double top;
  int root_x;
  int root_y;
  Window child;

  harness_wait_frame (widget);
  gtk_native_get_surface_transform (native, &left, &top);
  g_assert_true (gtk_widget_translate_coordinates (widget, GTK_WIDGET (native), x, y, &x, &y));
  XTranslateCoordinates (get_display (), get_xid (native), DefaultRootWindow (get_display ()),
                         (int) (x + left) * scale, (int) (y + top) * scale, &root_x, &root_y,
                         &child);
  XTestFakeMotionEvent (get_display (), -1, root_x, root_y, CurrentTime);
  harness_flush ();
  /* GTK holds motion back until the next frame. */
  harness_wait_frame (widget);
}

void
harness_click_at (gpointer widget, double x, double y, guint button)
{
  harness_point (widget, x, y);
  XTestFakeButtonEvent (get_display (), button, True, CurrentTime);
  XTestFakeButtonEvent (get_display (), button, False, CurrentTime);
  harness_flush ();
}

void
harness_hold_button (gboolean is_down)
{
  XTestFakeButtonEvent (get_display (), GDK_BUTTON_PRIMARY, is_down, CurrentTime);
  harness_flush ();
}

void
harness_click (gpointer widget)
{
  g_assert_nonnull (widget);
  harness_wait_frame (widget);
  harness_click_at (widget, gtk_widget_get_width (widget) / 2.0,
                    gtk_widget_get_height (widget) / 2.0, GDK_BUTTON_PRIMARY);
}
