; Welcome! Press F5 to run this, or F7 to take one step.
; The screen is memory: a character, a colour, and so on.

Start:  LDX #$A000      ; X points at the top left cell
        LDA #'▒'        ; try '*' or '♥' here
Again:  LDY #Colours    ; Y points at the list below
Paint:  STA ,X+         ; store the character, and move on
        LDB ,Y+         ; fetch the next colour
        STB ,X+         ; store that too
        CMPX #$AFA0     ; is the screen full?
        JEQ Done
        CMPY #Done      ; are there colours left?
        JLT Paint
        JMP Again

Colours: ; take one away, and see what the stripes do
        CHR $44, $4C, $4C, $6C, $4E, $4E, $6E, $6E, $2E
        CHR $2E, $2A, $2A, $3A, $3A, $3B, $3B, $39, $39
        CHR $19, $19, $59, $59, $5D, $5D, $4D, $5C, $45
Done:   END Start
