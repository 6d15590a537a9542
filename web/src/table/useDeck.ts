import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { Deck } from "../cards/deck";

export const CurrentDeck = createContext(new Deck());

export const useDeck = (): Deck => useContext(CurrentDeck);
