/** Whether the user has just clicked or pressed a key, and nothing has used that up. */
export function hasGesture(): boolean {
  return navigator.userActivation.isActive;
}
