import { useEffect, useState } from 'preact/hooks';

const DELAY_MILLISECONDS = 600;

/**
 * False for a moment after the window appears or comes to the front, so that a click or a key
 * meant for the page cannot send a card.
 */
export function useSettled(): boolean {
  const [settled, setSettled] = useState(false);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const restart = (): void => {
      setSettled(false);
      clearTimeout(timer);
      timer = setTimeout(() => setSettled(true), DELAY_MILLISECONDS);
    };
    restart();
    addEventListener('focus', restart);
    return () => {
      clearTimeout(timer);
      removeEventListener('focus', restart);
    };
  }, []);
  return settled;
}

/** False for a moment each time that `count` rises. */
export function useRested(count: number): boolean {
  const [restedAt, setRestedAt] = useState(count);
  useEffect(() => {
    const timer = setTimeout(() => setRestedAt(count), DELAY_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [count]);
  return restedAt === count;
}
