/* The panels under the editor, and the row of buttons that opens and shuts them.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/drawer.h"

#include <glib/gi18n.h>

#include "render/screen-painter.h"
#include "ui/editor/reference.h"
#include "ui/panels/memory-panel.h"
#include "ui/panels/screen-panel.h"
#include "ui/panels/stack-panel.h"
#include "ui/panels/stops-panel.h"
#include "ui/panels/symbols-panel.h"

#define SECOND_SCREEN "screen"
#define CAPTION_HEIGHT 36

struct _B32Drawer
{
  AdwBin parent_instance;

  B32Debugger *debugger;
  B32Editor *editor;
  GSimpleAction *action;
  GtkStack *stack;
  GtkWidget *tabs;
  GtkWidget *screen_tab;
  int placed_at;
  /* The second screen opens by itself once for each program, so that it can be shut. */
  B32Program *program_with_screen;
};

G_DEFINE_FINAL_TYPE (B32Drawer, b32_drawer, ADW_TYPE_BIN)

static GtkWidget *
create_second_screen (B32Debugger *debugger)
{
  return b32_screen_panel_new (debugger, 1);
}

static const struct
{
  const char *name;
  const char *title;
  const char *tooltip;
  GtkWidget *(*create) (B32Debugger *debugger); /* NULL for the one that belongs to the editor. */
} panels[] = {
  { "reference", N_ ("Reference"), N_ ("Look Up an Instruction (Alt+1)"), NULL },
  { "memory", N_ ("Memory"), N_ ("Show the Memory (Alt+2)"), b32_memory_panel_new },
  { "stack", N_ ("Stack"), N_ ("Show the Stack and the Calls (Alt+3)"), b32_stack_panel_new },
  { "symbols", N_ ("Symbols"), N_ ("Show Labels and Their Values (Alt+4)"), b32_symbols_panel_new },
  { "breakpoints", N_ ("Breakpoints"), N_ ("Show Breakpoints and Watchpoints (Alt+5)"),
    b32_stops_panel_new },
  { SECOND_SCREEN, N_ ("Screen 2"), N_ ("Show the Second Screen (Alt+6)"), create_second_screen },
};

static GtkWidget *
get_panel (B32Drawer *self, const char *name)
{
  GtkWidget *panel = gtk_stack_get_child_by_name (self->stack, name);

  for (gsize i = 0; panel == NULL && i < G_N_ELEMENTS (panels); i++)
    {
      if (!g_str_equal (name, panels[i].name))
        continue;

      if (panels[i].create != NULL)
        panel = panels[i].create (self->debugger);
      else
        {
          panel = g_object_new (B32_TYPE_REFERENCE, NULL);
          b32_reference_set_editor (B32_REFERENCE (panel), self->editor);
        }
      gtk_stack_add_named (self->stack, panel, name);
    }

  return panel;
}

static gboolean
is_open (B32Drawer *self, const char *name)
{
  g_autoptr (GVariant) state = g_action_get_state (G_ACTION (self->action));

  return g_str_equal (g_variant_get_string (state, NULL), name);
}

/* Any name that is not a panel's shuts the drawer. */
static GtkWidget *
open_panel (B32Drawer *self, const char *name)
{
  GtkWidget *panel = get_panel (self, name);

  if (gtk_widget_get_focus_child (GTK_WIDGET (self)) != NULL && !is_open (self, name))
    gtk_widget_grab_focus (GTK_WIDGET (b32_editor_get_view (self->editor)));
  if (panel != NULL)
    gtk_stack_set_visible_child (self->stack, panel);
  gtk_widget_set_visible (GTK_WIDGET (self), panel != NULL);
  g_simple_action_set_state (self->action, g_variant_new_string (panel != NULL ? name : ""));

  return panel;
}

static void
on_activate (B32Drawer *self, GVariant *parameter)
{
  const char *name = g_variant_get_string (parameter, NULL);
  GtkWidget *panel;

  if (g_str_equal (name, SECOND_SCREEN) && !gtk_widget_get_visible (self->screen_tab))
    return;

  /* These two begin with a field to type in. A running program may be using the keys. */
  panel = open_panel (self, is_open (self, name) ? "" : name);
  if ((B32_IS_REFERENCE (panel) || B32_IS_MEMORY_PANEL (panel)) &&
      !b32_debugger_is_active (self->debugger))
    gtk_widget_grab_focus (panel);
}

/* As high as the screen can use at this width, but leaving a third to the editor. */
static void
make_room_for_screen (B32Drawer *self)
{
  GtkWidget *paned = gtk_widget_get_parent (GTK_WIDGET (self));
  int height = gtk_widget_get_height (paned);
  int wanted = (int) (gtk_widget_get_width (paned) / B32_SCREEN_ASPECT) + CAPTION_HEIGHT;

  self->placed_at = MAX (height - wanted, height / 3);
  if (height > 0)
    gtk_paned_set_position (GTK_PANED (paned), self->placed_at);
}

static void
on_frame (B32Drawer *self)
{
  B32Snapshot *snapshot = b32_debugger_get_snapshot (self->debugger);

  if (snapshot->state->n_screens > 1 && snapshot->program != self->program_with_screen)
    {
      g_clear_pointer (&self->program_with_screen, b32_program_unref);
      self->program_with_screen = b32_program_ref (snapshot->program);
      open_panel (self, SECOND_SCREEN);
      make_room_for_screen (self);
    }
  else if (snapshot->program != self->program_with_screen && is_open (self, SECOND_SCREEN))
    open_panel (self, "");

  gtk_widget_set_visible (self->screen_tab, snapshot->program == self->program_with_screen);
}

void
b32_drawer_show_memory (B32Drawer *self, guint32 address)
{
  b32_memory_panel_go_to (B32_MEMORY_PANEL (open_panel (self, "memory")), address);
}

gboolean
b32_drawer_has_placed_itself (B32Drawer *self)
{
  return self->placed_at ==
         gtk_paned_get_position (GTK_PANED (gtk_widget_get_parent (GTK_WIDGET (self))));
}

GtkWidget *
b32_drawer_get_tabs (B32Drawer *self)
{
  return self->tabs;
}

static void
b32_drawer_finalize (GObject *object)
{
  B32Drawer *self = B32_DRAWER (object);

  g_clear_pointer (&self->program_with_screen, b32_program_unref);
  g_object_unref (self->action);
  g_object_unref (self->tabs);
  g_object_unref (self->debugger);

  G_OBJECT_CLASS (b32_drawer_parent_class)->finalize (object);
}

static void
b32_drawer_class_init (B32DrawerClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = b32_drawer_finalize;
}

static void
b32_drawer_init (B32Drawer *self)
{
  self->stack = g_object_new (GTK_TYPE_STACK, "hhomogeneous", FALSE, "vhomogeneous", FALSE, NULL);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->stack));
  gtk_widget_add_css_class (GTK_WIDGET (self), "drawer");

  self->action =
      g_simple_action_new_stateful ("panel", G_VARIANT_TYPE_STRING, g_variant_new_string (""));
  g_signal_connect_object (self->action, "activate", G_CALLBACK (on_activate), self,
                           G_CONNECT_SWAPPED);

  self->tabs = g_object_ref_sink (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 2));
  gtk_widget_add_css_class (self->tabs, "drawer-tabs");
  gtk_widget_add_css_class (self->tabs, "compact");
  for (gsize i = 0; i < G_N_ELEMENTS (panels); i++)
    {
      GtkWidget *tab =
          g_object_new (GTK_TYPE_TOGGLE_BUTTON, "label", _ (panels[i].title), "tooltip-text",
                        _ (panels[i].tooltip), "has-frame", FALSE, "focus-on-click", FALSE, NULL);

      gtk_label_set_ellipsize (GTK_LABEL (gtk_button_get_child (GTK_BUTTON (tab))),
                               PANGO_ELLIPSIZE_END);
      gtk_actionable_set_action_target (GTK_ACTIONABLE (tab), "s", panels[i].name);
      gtk_actionable_set_action_name (GTK_ACTIONABLE (tab), "win.panel");
      gtk_box_append (GTK_BOX (self->tabs), tab);
    }

  self->screen_tab = gtk_widget_get_last_child (self->tabs);
  gtk_widget_hide (self->screen_tab);
}

B32Drawer *
b32_drawer_new (B32Debugger *debugger, B32Editor *editor, GActionMap *actions)
{
  B32Drawer *self = g_object_new (B32_TYPE_DRAWER, "visible", FALSE, NULL);

  self->debugger = g_object_ref (debugger);
  self->editor = editor;
  g_action_map_add_action (actions, G_ACTION (self->action));
  b32_debugger_follow (debugger, "frame", G_CALLBACK (on_frame), self);

  return self;
}
