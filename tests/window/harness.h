/* Drives the real window inside the test's own process: real key and button events from the X
 * server, and values read by accessible name. Run a test through the in-desktop script.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/window.h"

/* In place of g_test_init() and g_test_run(). The home folder is a new, empty one. */
void harness_init (int *argc, char ***argv);
int harness_run (void);
/* Adds a test that is followed by harness_close_all(). */
void harness_add (const char *path, GTestFunc test);

/* Spins the main loop until @condition holds, and fails the test if it never does. */
#define WAIT_UNTIL(condition)                                                                      \
  for (gint64 deadline_ = harness_deadline (); !(condition);)                                      \
  harness_spin (deadline_, G_STRLOC ": " #condition)

gint64 harness_deadline (void);
void harness_spin (gint64 deadline, const char *what);

/* Writes a file in the home folder and returns its path. @length may be -1. */
char *harness_write (const char *name, const char *bytes, gssize length);

/* Each gives a new window that is on the screen and has the focus. A NULL @path gives an empty
 * one; harness_open_text() writes a file called @name first; a sample is "b32/snake.asm". */
B32Window *harness_open (const char *path);
B32Window *harness_open_file (GFile *file);
B32Window *harness_open_text (const char *name, const char *text);
B32Window *harness_open_sample (const char *sample);

B32Document *harness_document (B32Window *window);
B32BreakpointManager *harness_breakpoints (B32Window *window);

/* Destroys every window without asking, drops their drafts and resets the settings. */
void harness_close_all (void);

/* Waits until @window is shown and gives it the keyboard. */
void harness_focus (gpointer window);
/* Waits for a dialog over @window, gives it the keyboard and returns it. */
GtkWindow *harness_wait_dialog (gpointer window);
GtkWindow *harness_find_dialog (gpointer parent);
gboolean harness_has_dialog (gpointer window);

/* Types @text over what the dialog above @window proposes, presses Enter and waits for it to go. */
void harness_answer (gpointer window, const char *text);

/* Waits until the window shows the effect of every command given to its runner. */
void harness_settle (B32Window *window);
/* Waits until the events sent so far have been handled, and until @widget has been drawn again. */
void harness_flush (void);
void harness_wait_frame (gpointer widget);

/* Accelerators with blanks between them: "F5", "<Control>a Delete". */
void harness_key (const char *keys);
/* Holds one accelerator down until the X server has repeated it @n_repeats times. */
void harness_hold_key (const char *accelerator, guint n_repeats);
/* An XKB layout and its variant, which may be "". */
void harness_set_layout (const char *layout, const char *variant);
/* ASCII, with "\n" for Enter. */
void harness_type (const char *text);
/* At a point in @widget's own coordinates. */
void harness_point (gpointer widget, double x, double y);
void harness_click_at (gpointer widget, double x, double y, guint button);
void harness_click (gpointer widget);
/* For a key or the main button that stays down while something else happens. */
void harness_hold_modifiers (GdkModifierType modifiers, gboolean is_down);
void harness_hold_button (gboolean is_down);

/* A detailed action name: "win.speed(4.0)", "win.seek(uint64 7)". */
void harness_action (gpointer window, const char *action);

/* The accessible name or description that @widget was given, or NULL. */
char *harness_get_property (GtkWidget *widget, GtkAccessibleProperty property);

/* The first mapped widget below @root of this type, or named "NAME" or "NAME: value", or NULL. */
gpointer harness_find_type (gpointer root, GType type);
GtkWidget *harness_find (gpointer root, const char *name);
/* Whether a mapped label below @root contains @text. */
gboolean harness_shows (gpointer root, const char *text);

/* The value after "NAME: ", a text view's text, or else the description; "" if nothing has the
 * name. It lasts until the next call. */
const char *harness_read (gpointer root, const char *name);
void harness_wait (gpointer root, const char *name, const char *prefix);
void harness_wait_equal (gpointer root, const char *name, const char *value);
guint64 harness_steps (B32Window *window);
/* The first line of the source that contains @text, counting from 0. */
guint harness_find_line (B32Window *window, const char *text);
