const PITCH_HZ = 220;
const SECONDS = 0.25;

/** A low tone, unlike a scanner's own beep: whoever is scanning looks at the pack, not at the screen. */
export function buzz(): void {
  const audio = new AudioContext();
  const tone = new OscillatorNode(audio, { type: 'square', frequency: PITCH_HZ });
  tone.connect(new GainNode(audio, { gain: 0.1 })).connect(audio.destination);
  tone.onended = () => void audio.close();
  tone.start();
  tone.stop(SECONDS);
}
