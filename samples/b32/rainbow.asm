; Welcome! Press F5 to run this, or F7 to take one step.
; The screen is memory: each cell is a character, then a colour.

Start:  LDX #$A000      ; X points at the top left cell
        LDB #$19        ; B is the colour: light blue on blue
Paint:  LDA #'▒'        ; try '♥' or '*' here
        STA ,X+         ; store the character, and move on
        STB ,X+         ; store its colour, and move on
        ADDB #$11       ; the next colour; try #1
        CMPB #$7F       ; past the last stripe?
        JNE Next
        LDB #$19        ; then begin again
Next:   CMPX #$AFA0     ; is the screen full?
        JNE Paint       ; if not, paint another cell
        END Start
