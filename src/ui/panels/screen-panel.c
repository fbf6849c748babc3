/* A screen with the line under it that describes a cell, and its menu.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/screen-panel.h"

#include <glib/gi18n.h>

#include "core/cp437.h"
#include "core/file.h"
#include "core/screen.h"
#include "render/screen-painter.h"
#include "ui/panels/screen.h"
#include "ui/util/accessible.h"
#include "ui/util/dialog.h"
#include "ui/util/menu.h"
#include "ui/util/widgets.h"

struct _B32ScreenPanel
{
  GtkBox parent_instance;

  B32Debugger *debugger;
  guint index;
  B32Screen *screen;
  GtkTextView *text_view; /* NULL unless the screen is shown as text. */
  GtkFileChooserNative *chooser;

  GtkStack *stack;
  GtkLabel *caption;
  GtkWidget *who_wrote;
  GtkMenuButton *menu_button;
  GMenuModel *screen_menu;
};

G_DEFINE_FINAL_TYPE (B32ScreenPanel, b32_screen_panel, GTK_TYPE_BOX)

static const B32Machine *
get_machine (B32ScreenPanel *self)
{
  return b32_debugger_get_snapshot (self->debugger)->program->machine;
}

static guint32
get_address (B32ScreenPanel *self, int cell)
{
  return get_machine (self)->screen_addresses[self->index] + 2 * (guint32) cell;
}

static char *
describe_cell (B32ScreenPanel *self, int cell)
{
  const guint8 *bytes = b32_screen_get_cells (self->screen) + (ptrdiff_t) 2 * cell;
  const B32Machine *machine = get_machine (self);
  g_autofree char *address = b32_machine_format_address (machine, get_address (self, cell));
  g_autofree char *code = b32_machine_format_value (machine, bytes[0], 8);
  g_autofree char *attribute = b32_machine_format_value (machine, bytes[1], 8);
  char character[8] = "";

  g_unichar_to_utf8 (b32_cp437_to_unicode (bytes[0]), character);
  return g_strdup_printf (
      /* Translators: for example "$A000 · row 0, column 0 · $48 'H' · $1F white on blue". */
      _ ("%s · row %d, column %d · %s '%s' · %s %s on %s"), address, cell / B32_SCREEN_COLUMNS,
      cell % B32_SCREEN_COLUMNS, code, character, attribute,
      b32_screen_color_name (B32_ATTRIBUTE_FOREGROUND (bytes[1])),
      b32_screen_color_name (B32_ATTRIBUTE_BACKGROUND (bytes[1])));
}

static void
update_caption (B32ScreenPanel *self)
{
  const B32Snapshot *snapshot = b32_debugger_get_snapshot (self->debugger);
  int cursor = b32_screen_get_cursor (self->screen);
  int pointed = b32_screen_get_pointed_cell (self->screen);
  gboolean has_focus = gtk_widget_is_focus (GTK_WIDGET (self->screen));
  g_autofree char *text = NULL;

  if (snapshot == NULL || self->index >= get_machine (self)->n_screens)
    return;

  if (pointed >= 0 || cursor >= 0)
    text = describe_cell (self, pointed >= 0 ? pointed : cursor);
  else if (b32_screen_is_taking_keys (self->screen) && has_focus)
    text = g_strdup (_ ("Keys go to the program. Ctrl+Tab leaves the screen."));
  else if (b32_screen_is_taking_keys (self->screen) && snapshot->state->read_keyboard)
    text = g_strdup (_ ("Click the screen to type into the program"));
  else if (snapshot->state->steps > 0 && !b32_debugger_is_active (self->debugger))
    text = g_strdup (has_focus ? _ ("Choose a cell with the arrow keys to ask who wrote it")
                               : _ ("Click a cell to ask who wrote it"));

  b32_label_update (self->caption, text != NULL ? text : "");
  gtk_widget_set_visible (self->who_wrote, cursor >= 0);
}

static void
update_text (B32ScreenPanel *self)
{
  GtkTextBuffer *buffer;
  g_autofree char *old = NULL;
  g_autofree char *text = NULL;

  if (self->text_view == NULL)
    return;

  buffer = gtk_text_view_get_buffer (self->text_view);
  text = b32_screen_to_text (b32_screen_get_cells (self->screen));
  g_object_get (buffer, "text", &old, NULL);
  if (!g_str_equal (old, text))
    gtk_text_buffer_set_text (buffer, text, -1);
}

static void
on_changed (B32ScreenPanel *self)
{
  update_caption (self);
  update_text (self);
}

static void
change_as_text (GSimpleAction *action, GVariant *state, gpointer user_data)
{
  B32ScreenPanel *self = user_data;
  GtkWidget *scroller = gtk_stack_get_child_by_name (self->stack, "text");

  g_simple_action_set_state (action, state);
  self->text_view = NULL;
  gtk_stack_set_visible_child (self->stack, GTK_WIDGET (self->screen));
  if (scroller != NULL)
    gtk_stack_remove (self->stack, scroller);

  if (g_variant_get_boolean (state))
    {
      scroller = b32_text_card_new (_ ("Screen as text"), &self->text_view);
      gtk_text_view_set_editable (self->text_view, FALSE);
      gtk_stack_add_named (self->stack, scroller, "text");
      gtk_stack_set_visible_child (self->stack, scroller);
      update_text (self);
    }

  gtk_widget_grab_focus (GTK_WIDGET (self));
}

static void
activate_copy (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  B32ScreenPanel *self = user_data;
  g_autofree char *text = b32_screen_to_text (b32_screen_get_cells (self->screen));

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), text);
  b32_widget_show_toast (self, _ ("The screen was copied as text"));
}

static void
on_save_response (B32ScreenPanel *self, int response)
{
  g_autoptr (GtkFileChooserNative) chooser = g_steal_pointer (&self->chooser);
  g_autoptr (GFile) file = NULL;
  g_autoptr (GError) error = NULL;

  if (response != GTK_RESPONSE_ACCEPT)
    return;

  file = gtk_file_chooser_get_file (GTK_FILE_CHOOSER (chooser));
  if (!b32_file_write (file, g_object_get_data (G_OBJECT (chooser), "picture"), &error))
    b32_show_error (gtk_widget_get_root (GTK_WIDGET (self)), _ ("Could Not Save the Picture"),
                    error->message);
}

static void
activate_save (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  B32ScreenPanel *self = user_data;
  const guint8 *cells = b32_screen_get_cells (self->screen);

  if (self->chooser != NULL)
    return;

  self->chooser = gtk_file_chooser_native_new (_ ("Save the Screen"),
                                               GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))),
                                               GTK_FILE_CHOOSER_ACTION_SAVE, NULL, NULL);
  /* The program may run on while a name is chosen. */
  g_object_set_data_full (G_OBJECT (self->chooser), "picture", b32_screens_to_png (&cells, 1),
                          (GDestroyNotify) g_bytes_unref);
  /* Translators: a file name. */
  gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (self->chooser), _ ("screen.png"));
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (self->chooser), TRUE);
  g_signal_connect_object (self->chooser, "response", G_CALLBACK (on_save_response), self,
                           G_CONNECT_SWAPPED);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (self->chooser));
}

static void
activate_who_wrote (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  B32ScreenPanel *self = user_data;
  int cursor = b32_screen_get_cursor (self->screen);

  if (cursor >= 0)
    gtk_widget_activate_action (GTK_WIDGET (self), "win.who-wrote", "(uu)",
                                get_address (self, cursor), 2);
}

static void
activate_menu (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  B32ScreenPanel *self = user_data;
  g_autoptr (GMenu) menu = g_menu_new ();
  int cursor = b32_screen_get_cursor (self->screen);
  GdkRectangle area;

  if (cursor >= 0)
    {
      guint32 address = get_address (self, cursor);

      b32_menu_append (menu, _ ("_Who Wrote This Character?"), "win.who-wrote",
                       g_variant_new ("(uu)", address, 1));
      b32_menu_append (menu, _ ("Who Wrote This C_olour?"), "win.who-wrote",
                       g_variant_new ("(uu)", address + 1, 1));
      b32_menu_append (menu, _ ("Watch for W_rites"), "win.watch",
                       g_variant_new ("(uu)", address, 2));
      b32_menu_append (menu, _ ("Show in _Memory"), "win.show-memory",
                       g_variant_new_uint32 (address));
    }

  g_menu_append_section (menu, NULL, self->screen_menu);
  b32_screen_get_cell_area (self->screen, MAX (cursor, 0), &area);
  b32_widget_show_menu (self->screen, G_MENU_MODEL (menu), &area);
}

static gboolean
b32_screen_panel_grab_focus (GtkWidget *widget)
{
  B32ScreenPanel *self = B32_SCREEN_PANEL (widget);

  return gtk_widget_grab_focus (self->text_view != NULL ? GTK_WIDGET (self->text_view)
                                                        : GTK_WIDGET (self->screen));
}

static void
b32_screen_panel_dispose (GObject *object)
{
  B32ScreenPanel *self = B32_SCREEN_PANEL (object);

  g_clear_object (&self->chooser);
  if (self->screen != NULL)
    g_signal_handlers_disconnect_by_data (self->screen, self);
  self->screen = NULL;
  g_clear_object (&self->debugger);

  G_OBJECT_CLASS (b32_screen_panel_parent_class)->dispose (object);
}

static void
b32_screen_panel_class_init (B32ScreenPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = b32_screen_panel_dispose;
  widget_class->grab_focus = b32_screen_panel_grab_focus;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               B32_RESOURCE ("src/ui/panels/screen-panel.ui"));
  gtk_widget_class_bind_template_child (widget_class, B32ScreenPanel, stack);
  gtk_widget_class_bind_template_child (widget_class, B32ScreenPanel, caption);
  gtk_widget_class_bind_template_child (widget_class, B32ScreenPanel, who_wrote);
  gtk_widget_class_bind_template_child (widget_class, B32ScreenPanel, menu_button);
  gtk_widget_class_bind_template_child (widget_class, B32ScreenPanel, screen_menu);
}

static void
b32_screen_panel_init (B32ScreenPanel *self)
{
  static const GActionEntry entries[] = {
    { "as-text", NULL, NULL, "false", change_as_text },
    { "copy", activate_copy },
    { "save", activate_save },
    { "who-wrote", activate_who_wrote },
    { "menu", activate_menu },
  };

  b32_widget_add_actions (self, "screen", entries, G_N_ELEMENTS (entries));
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_widget_hide (self->who_wrote);
  b32_menu_button_set_model (self->menu_button, self->screen_menu);
  b32_menu_button_set_accessible_label (self->menu_button, _ ("Screen Menu"));
}

GtkWidget *
b32_screen_panel_new (B32Debugger *debugger, guint index)
{
  B32ScreenPanel *self = g_object_new (B32_TYPE_SCREEN_PANEL, NULL);

  self->debugger = g_object_ref (debugger);
  self->index = index;
  self->screen = b32_screen_new (debugger, index);
  gtk_stack_add_child (self->stack, GTK_WIDGET (self->screen));

  g_signal_connect_swapped (self->screen, "cell-changed", G_CALLBACK (update_caption), self);
  g_signal_connect_swapped (self->screen, "notify::has-focus", G_CALLBACK (update_caption), self);
  b32_debugger_follow (debugger, "changed", G_CALLBACK (on_changed), self);

  return GTK_WIDGET (self);
}
